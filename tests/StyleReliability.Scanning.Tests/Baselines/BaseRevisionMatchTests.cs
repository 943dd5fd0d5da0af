using static StyleReliability.Scanning.Tests.Baselines.MadeUpMethods;

namespace StyleReliability.Scanning.Tests.Baselines;

/// <summary>A gate under <c>--since</c>, on a method with a complexity of 40.</summary>
public class BaseRevisionMatchTests : ToolTests
{
    public BaseRevisionMatchTests()
    {
        Files.Write("Orders.cs", Complex("Orders", 40));
        Files.Write("Stock.cs", "class Stock { }");
        Files.Commit("Start");
    }

    private string[] Gate => ["scan", Files.Folder, "--since", "HEAD", "--fail-on", "warning"];

    [Fact]
    public void An_improvement_passes_and_its_findings_are_still_listed()
    {
        Files.Write("Orders.cs", Complex("Orders", 30));

        var scan = Json([.. Gate, "--min-score", "99"]);

        Assert.True((bool)scan["gate"]["passed"]);
        Assert.Equal(["SR1001", "SR2007"], Rules(scan));
        Assert.Equal(
            (2, true),
            ((int)scan["since"]["preexisting"], (bool)scan["files"][0]["findings"][0]["preexisting"])
        );
        Assert.Contains("from before the change", Run(Gate).Output);
    }

    [Fact]
    public void A_setting_keeps_the_stricter_reading()
    {
        Files.Write("Orders.cs", Complex("Orders", 30));

        Assert.Equal(1, Run([.. Gate, "--fail-on-touched"]).ExitCode);
    }

    [Fact]
    public void Growth_fails_and_says_from_what()
    {
        Files.Write("Orders.cs", Complex("Orders", 41));

        var scan = Json(Gate);

        Assert.False((bool)scan["gate"]["passed"]);
        Assert.EndsWith("(was 40, now 41; the gate allows 40)", (string)scan["files"][0]["findings"][1]["message"]);
    }

    [Fact]
    public void Growth_misses_a_least_score_too()
    {
        Files.Write("Orders.cs", Complex("Orders", 41));

        Assert.Equal(1, Run("scan", Files.Folder, "--since", "HEAD", "--min-score", "99").ExitCode);
    }

    [Fact]
    public void Small_steps_add_up_against_the_baseline()
    {
        string[] gate = [.. Gate, "--tolerance", "10", "--baseline", Accept()];
        Files.Write("Orders.cs", Complex("Orders", 43));
        Assert.Equal(0, Run(gate).ExitCode);
        Files.Commit("Grow");

        Files.Write("Orders.cs", Complex("Orders", 45));

        Assert.Contains("was 40, now 45; the baseline allows 44", Json(gate).ToJsonString());
        Assert.Equal(1, Run(gate).ExitCode);
    }

    [Fact]
    public void A_finding_that_comes_back_is_new_although_the_baseline_has_it()
    {
        var baseline = Accept();
        Files.Write("Orders.cs", Complex("Orders", 2));
        Files.Commit("Fix");

        Files.Write("Orders.cs", Complex("Orders", 40));

        Assert.Equal(1, Run([.. Gate, "--baseline", baseline]).ExitCode);
    }

    [Fact]
    public void A_method_that_moved_out_of_a_deleted_file_is_not_new()
    {
        File.Delete(Files["Orders.cs"]);
        Files.Write("Stock.cs", Complex("Stock", 40));

        Assert.Equal(0, Run(Gate).ExitCode);
    }

    [Fact]
    public void An_edit_inside_an_old_copy_passes_and_a_new_copy_fails()
    {
        Files.Write(
            ".editorconfig",
            "[*.cs]\nstylerel.max_cognitive_complexity = 99\nstylerel.max_procedure_statements = 99"
        );
        Files.Write("Stock.cs", Complex("Stock", 40));
        Assert.Equal(1, Run([.. Gate, "--duplicates"]).ExitCode);
        Files.Commit("Copy");

        Files.Write("Stock.cs", Complex("Stock", 40).Replace("Is20", "Has20"));

        Assert.Equal(0, Run([.. Gate, "--duplicates"]).ExitCode);
    }

    private string Accept()
    {
        Run("scan", Files.Folder, "--write-baseline", Files["baseline.json"]).Succeeded();
        return Files["baseline.json"];
    }
}
