namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>Two namespaces with 26 references to each other in each direction.</summary>
public class LargeCycleTests : ToolTests
{
    public LargeCycleTests()
    {
        static string Using(string own, string other) =>
            $"namespace {own};\n"
            + string.Concat(Enumerable.Range(0, 26).Select(i => $"class T{i} {{ {other}.T0 field; }}\n"));
        Files.Write("Ui.cs", Using("Ui", "Core"));
        Files.Write("Core.cs", Using("Core", "Ui"));
    }

    [Fact]
    public void A_cycle_is_a_finding_however_many_removals_it_takes() =>
        Assert.Equal(["SR1008"], Rules(Json("scan", Files.Folder, "--design")));

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    public void It_fails_no_earlier_baseline(int edition, int exitCode)
    {
        Files.Write("known.json", $$"""{ "baselineVersion": 1, "rulesEdition": {{edition}}, "findings": [] }""");

        var ran = Run([
            "scan",
            Files.Folder,
            .. Words("--design --baseline known.json --fail-on suggestion --min-modularity 100"),
        ]);

        Assert.Equal(exitCode, ran.ExitCode);
    }
}
