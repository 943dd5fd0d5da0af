using StyleReliability.Cli.Options;

namespace StyleReliability.Cli.Tests.Options;

/// <summary>The paths in <c>stylerel.json</c>, as Windows users write them.</summary>
public class BackslashTests : ToolTests
{
    [Theory]
    [InlineData(@"src\\App", "src/App")]
    [InlineData(@".\\src\\App", "src/App")]
    [InlineData(@"src\bin\tests\new\release\files", "src/bin/tests/new/release/files")]
    [InlineData(@"results\\**\\*.xml", "results/**/*.xml")]
    public void A_backslash_in_a_path_is_a_slash(string written, string meant)
    {
        var settings = Read($$"""{ "coverage": "{{written}}" }""");

        Assert.Equal(Path.GetFullPath(Files[meant]), Path.GetFullPath(settings.PathsOf("coverage").Single()));
    }

    [Theory]
    [InlineData(@"src\\tests")]
    [InlineData(@"src\tests")]
    public void A_backslash_in_a_pattern_is_a_slash(string pattern)
    {
        Files.Write("src/A.cs", Swallowing("A"));
        Files.Write("src/tests/B.cs", Swallowing("B"));
        Files.Write("stylerel.json", $$"""{ "exclude": ["{{pattern}}"] }""");

        Assert.Equal(["src/A.cs"], Texts(Json("scan", Files.Folder)["files"], "path"));
    }

    [Fact]
    public void A_value_of_a_cell_keeps_its_backslash_and_a_column_its_line_break()
    {
        var settings = Read("""{ "where": "Area\nPath=Shop\backend", "values": { "bug": "Shop\faults" } }""");

        Assert.Equal(["Area\nPath=Shop\\backend"], settings.Texts("where"));
        Assert.Equal(@"bug=Shop\faults", settings.Pairs("values").Single().Text);
    }

    [Theory]
    [InlineData(@"src\Legacy")]
    [InlineData(@"src\utils")]
    [InlineData(@"src\")]
    public void A_backslash_that_breaks_the_JSON_is_refused_with_its_line_and_the_remedy(string path)
    {
        Files.Write("stylerel.json", $"{{\n\"exclude\": [\"{path}\"]\n}}");

        Refuses("line 2: the JSON is broken here; a backslash cannot stand alone", "scan", Files.Folder);
    }

    private SettingsFile Read(string json) => SettingsFile.Near(Files.Write("stylerel.json", json));
}
