namespace StyleReliability.Cli.Tests.Commands;

public class ScanGateTests : ToolTests
{
    private string BaselineFile => Files["baseline.json"];

    [Fact]
    public void A_failed_gate_says_what_was_missed_and_the_fewest_fixes()
    {
        // Two statements and one point: 2200 / 27.
        var ran = Run("scan", Files.Write("A.cs", Swallowing("A")), "--min-structure", "90");
        Assert.Equal(1, ran.ExitCode);
        Assert.Contains(
            "score is 81.48, which is 8.52 below the minimum of 90. 1 fix would pass it: A.cs:6 SR2008",
            ran.Output.ReplaceLineEndings(" ")
        );
    }

    [Fact]
    public void Settings_in_the_repository_hold_unless_the_command_line_overrides_them()
    {
        Files.Write("src/A.cs", Swallowing("A"));
        Files.Write("stylerel.json", """{ "minStructure": 90 }""");
        Assert.Equal(
            (1, 0),
            (Run("scan", Files["src"]).ExitCode, Run("scan", Files["src"], "--min-structure", "80").ExitCode)
        );
        Files.Write("stylerel.json", """{ "minStructur": 90 }""");
        Refuses("did you mean 'minStructure'?", "scan", Files["src"]);
    }

    [Fact]
    public void A_baseline_survives_moving_reformatting_and_renaming()
    {
        Accept(Swallowing("A"));
        File.Delete(Files["A.cs"]);
        Files.Write("moved/B.cs", "\n\n" + Swallowing("B").Replace("catch { }", "catch\r\n\t{\r\n\t}"));
        Assert.Equal((1, 0, 0), Compare());
    }

    [Fact]
    public void A_copied_finding_is_new()
    {
        Accept(Swallowing("A"));
        Files.Write("0.cs", Swallowing("A"));
        Assert.Equal((1, 1, 0), Compare());
        Assert.Equal(1, Run("scan", Files["0.cs"], "--baseline", BaselineFile, "--fail-on", "warning").ExitCode);
    }

    [Theory]
    [InlineData(34, 1, 0)]
    [InlineData(36, 0, 1)]
    public void A_finding_that_got_worse_is_new(int statements, int known, int fresh)
    {
        static string Long(int count) =>
            $"class A\n{{\n// Runs.\nvoid M()\n{{\n{string.Concat(Enumerable.Repeat("    Run();\n", count))}}}\n}}";
        Accept(Long(35));
        Files.Write("A.cs", Long(statements));
        Assert.Equal((known, fresh, 0), Compare());
    }

    [Fact]
    public void Fixed_entries_are_reported_and_pruned()
    {
        Accept(Swallowing("A") + Swallowing("B"));
        Files.Write("A.cs", Swallowing("A"));
        Assert.Equal((1, 0, 1), Compare());
        Run("scan", Files.Folder, "--baseline", BaselineFile, "--prune-baseline").Succeeded();
        Assert.Equal((1, 0, 0), Compare());
    }

    // The hash is FNV-1a over "catch{}", worked out apart from the tool.
    [Fact]
    public void A_baseline_of_version_1_opens()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Write(
            "baseline.json",
            """{ "baselineVersion": 1, "findings": [{"file":"A.cs","owner":"A.M","rule":"SR2008","hash":"8bb26bf8894514b8","points":1},] }"""
        );
        Assert.Equal((1, 0, 0), Compare());
    }

    [Fact]
    public void Since_looks_at_changed_procedures_only()
    {
        Files.Write("A.cs", Swallowing("Old") + "class Edited { void M() { Run(); } }");
        Files.Commit("Start");
        Assert.Equal(0, Run("scan", Files.Folder, "--since", "main", "--fail-on", "warning").ExitCode);
        Files.Write("A.cs", "\n" + Swallowing("Old") + Swallowing("Edited"));
        var scan = Json("scan", Files.Folder, "--since", "main");
        Assert.Equal(["Edited.M"], Texts(scan["files"][0]["procedures"], "name"));
        Assert.Equal(2200 / 27.0 - 100, (double)scan["since"]["change"]["structure"], 9);
        Refuses("git fetch origin topic:refs/remotes/origin/topic", "scan", Files.Folder, "--since", "origin/topic");
    }

    [Fact]
    public void A_shallow_clone_is_told_what_to_fetch()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Commit("Start");
        Files.Commit("Next");
        Files.Run("git", "clone", "--depth=1", new Uri(Files.Folder).AbsoluteUri, "shallow").Succeeded();
        Refuses("'git fetch --unshallow'", "scan", Files["shallow"], "--since", "HEAD~1");
        Assert.Equal(0, Run("scan", Files["shallow"], "--since", "origin/main", "--fail-on", "warning").ExitCode);
    }

    private void Accept(string source)
    {
        Files.Write("A.cs", source);
        Run("scan", Files.Folder, "--write-baseline", BaselineFile, "--fail-on", "warning").Succeeded();
    }

    private (int Known, int New, int Fixed) Compare()
    {
        var baseline = Json("scan", Files.Folder, "--baseline", BaselineFile)["baseline"];
        return ((int)baseline["known"], (int)baseline["new"], baseline["fixed"].AsArray().Count);
    }
}
