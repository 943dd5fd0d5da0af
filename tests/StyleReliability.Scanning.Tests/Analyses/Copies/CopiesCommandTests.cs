namespace StyleReliability.Scanning.Tests.Analyses.Copies;

/// <summary>Copies under a gate or a baseline, and in a report.</summary>
public class CopiesCommandTests : ToolTests
{
    private const string Original = CloneFinderTests.Original;

    [Fact]
    public void Copies_are_sought_only_on_request()
    {
        Write("A", "B");

        var scan = Json("scan", Files.Folder);

        Assert.Null(scan["duplication"]);
        Assert.DoesNotContain("SR1004", Rules(scan));
    }

    [Fact]
    public void Tests_are_counted_apart_and_cost_nothing()
    {
        Write("A", "tests/B", "tests/C");

        var scan = Json("scan", Files.Folder, "--max-duplication", "0");

        Assert.Equal((0, 24), ((int)scan["duplication"]["lines"], (int)scan["duplication"]["tests"]["lines"]));
        Assert.True((bool)scan["gate"]["passed"]);
    }

    [Theory]
    [InlineData("70", 1)]
    [InlineData("71", 0)]
    public void The_share_of_copied_lines_is_a_gate(string limit, int exitCode)
    {
        Write("A", "B");

        Assert.Equal(exitCode, Run("scan", Files.Folder, "--max-duplication", limit).ExitCode);
    }

    [Fact]
    public void A_baseline_excuses_fewer_copies_and_no_further_one()
    {
        Write("A", "B", "C");
        string[] gate = ["scan", Files.Folder, "--duplicates", "--baseline", Baseline(), "--fail-on", "warning"];

        Files.Write("A.cs", "class A { }");
        Assert.Equal(0, Run(gate).ExitCode);

        Write("A", "D");
        Assert.Equal(1, Run(gate).ExitCode);
    }

    [Fact]
    public void A_scan_without_the_check_calls_none_of_its_entries_fixed()
    {
        Write("A", "B");

        Assert.Empty(Json("scan", Files.Folder, "--baseline", Baseline())["baseline"]["fixed"].AsArray());
    }

    [Fact]
    public void The_page_links_to_a_copy_and_names_its_twin()
    {
        Write("A", "B");

        var page = Run("scan", Files.Folder, "--duplicates", "--format", "html").Output;

        Assert.Contains("href=\"#file=A.cs&amp;line=5&amp;copy=16\">A.cs:5</a><br>12 lines, also at B.cs:5-16.", page);
    }

    private string Baseline()
    {
        Run("scan", Files.Folder, "--duplicates", "--write-baseline", Files["baseline.json"]).Succeeded();
        return Files["baseline.json"];
    }

    private void Write(params string[] names)
    {
        foreach (var name in names)
            Files.Write($"{name}.cs", Original.Replace("NAME", Path.GetFileName(name)));
    }
}
