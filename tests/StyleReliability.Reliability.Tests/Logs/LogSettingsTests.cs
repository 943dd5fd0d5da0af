using System.Text;

namespace StyleReliability.Reliability.Tests.Logs;

public class LogSettingsTests : LogTestBase
{
    private const string Export =
        "Ref;Mikor;Fajta;Fazis;Kiadas;Csapat|a;01/02/2026;Hiba;Kesz;4.2;web|b;02/02/2026;Hiba;Uj;4.2;web|c;03/02/2026;Hiba;Elvetve;4.2;web|d;04/02/2026;Igeny;Uj;4.2;web|e;05/02/2026;Hiba;Uj;4.1;web|f;06/02/2026;Hiba;Uj;4.2;app|a;01/02/2026;Hiba;Kesz;4.2;web";

    private const string Settings = """
        {
          "minScore": 80,
          "dateColumn": "Mikor", "dateOrder": "dmy", "versionColumn": "Kiadas", "where": ["Csapat=web"],
          "columns": { "id": "Ref", "type": "Fajta", "status": "Fazis" },
          "values": { "bug": "Hiba", "closed": ["Kesz"], "open": "Uj", "rejected": ["Elvetve"] }
        }
        """;

    [Fact]
    public void Every_override_can_be_kept_in_the_settings()
    {
        Files.Write("stylerel.json", Settings);

        var json = Forecast(Export, "--release", "4.2");

        Assert.Equal(
            (2, 5, 1),
            ((int)json["data"]["failures"], (int)json["data"]["time"], (int)json["backlog"]["open"])
        );
    }

    [Fact]
    public void The_command_line_comes_before_the_settings()
    {
        Files.Write("stylerel.json", Settings);

        Assert.Equal(4, Count(Export, "--release", "4.2", "--where", "Csapat=web,app", "--column", "id=none"));
    }

    [Fact]
    public void The_settings_of_the_current_folder_serve_an_export_from_elsewhere()
    {
        using var downloads = new Scratch();
        Files.Write("stylerel.json", Settings);

        var ran = RunInFolder("forecast", downloads.Write("x.csv", Export.Replace('|', '\n')), "--format", "json");

        Assert.Equal(3, (int)ran.Json["data"]["failures"]);
    }

    [Fact]
    public void A_scan_accepts_the_same_file()
    {
        Files.Write("stylerel.json", Settings);

        Assert.Equal(0, Run("scan", Files.Write("A.cs", "class A { }")).ExitCode);
    }

    [Fact]
    public void The_settings_hold_how_a_table_is_read()
    {
        Files.Write("stylerel.json", """{ "encoding": "cp866", "decimalMark": "comma", "countColumn": "Штук" }""");
        var log = Files.Write(
            "log.csv",
            CodePagesEncodingProvider.Instance.GetEncoding(866).GetBytes("interval\tШтук\n1,250\t2\n2,500\t2\n3,250\t2")
        );

        var data = Json("forecast", log)["data"];

        Assert.Equal((6, 7), ((int)data["failures"], (int)data["time"]));
    }

    [Fact]
    public void The_settings_can_count_all_rows()
    {
        Files.Write("stylerel.json", """{ "allRows": true }""");

        Assert.Equal(3, Count("Type,Created" + Rows(3, i => $"Task,{On(i)}")));
    }

    [Theory]
    [InlineData("""{ "dateColum": "x" }""", "did you mean 'dateColumn'?")]
    [InlineData(
        """{ "values": { "bugs": "x" } }""",
        "stylerel.json: values is 'bugs=x'; write MEANING=TEXT, where the meaning is bug, other-work"
    )]
    [InlineData("""{ "columns": { "id": "" } }""", "columns is 'id='")]
    [InlineData("""{ "encoding": "ebcdic9" }""", "name an encoding such as")]
    [InlineData("""{ "dateOrder": "ydm" }""", "use dmy, mdy or ymd")]
    public void A_bad_setting_is_named(string settings, string message)
    {
        Files.Write("stylerel.json", settings);

        IsRefused(message, Export);
    }
}
