namespace StyleReliability.Cli.Tests.Commands;

/// <summary>No output replaces an input, however the run came to read it.</summary>
public class OverwriteTests : ToolTests
{
    public OverwriteTests()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Write("A.csproj", "<Project />");
        Files.Write(".editorconfig", "root = true");
        Files.Write("results/a.info", "SF:A.cs\nDA:5,1\nend_of_record\n");
        Files.Write("known.json", """{ "baselineVersion": 1, "findings": [] }""");
        Files.Write("stylerel.json", """{ "baseline": "known.json", "coverage": "results" }""");
    }

    [Theory]
    [InlineData("--output", "stylerel.json")]
    [InlineData("--output", "known.json")]
    [InlineData("--output", "results/a.info")]
    [InlineData("--output", "A.cs")]
    [InlineData("--output", "A.csproj")]
    [InlineData("--output", ".editorconfig")]
    [InlineData("--write-baseline", "stylerel.json")]
    [InlineData("--write-baseline", "A.cs")]
    [InlineData("--write-baseline", "results/a.info")]
    public void A_scan_keeps_its_inputs(string option, string file) =>
        AssertKept(file, "scan", Files.Folder, option, Files[file]);

    [Theory]
    [InlineData("init")]
    [InlineData("trend")]
    [InlineData("hotspots")]
    [InlineData("forecast --code")]
    public void Other_commands_keep_the_settings(string command) =>
        AssertKept("stylerel.json", [.. Words(command), Files.Folder, "--output", Files["stylerel.json"]]);

    [Fact]
    public void A_link_is_no_way_around()
    {
        if (OperatingSystem.IsWindows())
            return;
        File.CreateSymbolicLink(Files["report.json"], Files["stylerel.json"]);

        AssertKept("stylerel.json", "scan", Files.Folder, "--output", Files["report.json"]);
    }

    [Fact]
    public void A_report_does_not_replace_what_init_writes()
    {
        File.Delete(Files["stylerel.json"]);

        Refuses("the same place", "init", Files.Folder, "--output", Files["stylerel.json"]);
    }

    [Theory]
    [InlineData("--output", "report.json")]
    [InlineData("--write-baseline", "known.json")]
    public void An_earlier_output_is_replaced(string option, string file)
    {
        Run("scan", Files.Folder, option, Files[file]).Succeeded();
        Run("scan", Files.Folder, option, Files[file]).Succeeded();
    }

    private void AssertKept(string file, params string[] arguments)
    {
        var before = File.ReadAllText(Files[file]);
        Refuses("would be lost", arguments);
        Assert.Equal(before, File.ReadAllText(Files[file]));
    }
}
