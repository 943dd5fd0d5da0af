using System.Text.RegularExpressions;

namespace StyleReliability.Scanning.Tests.Baselines;

/// <summary>A baseline that release 1.0.0 wrote for the same code lets every gate pass that it passed.</summary>
public class EditionTests : ToolTests
{
    public EditionTests() => Files.CopyFrom(Repository.Fixture("release-1.0.0/upgrade"));

    private string[] Gate => ["scan", Files.Folder, "--baseline", Files["baseline.json"], "--fail-on", "suggestion"];

    [Fact]
    public void What_that_edition_could_not_see_is_listed_and_does_not_fail()
    {
        var scan = Json(Gate);

        var visible = scan["files"]
            .AsArray()
            .SelectMany(file => Texts(file["newlyVisibleFindings"], "rule").Select(rule => $"{file["path"]} {rule}"));
        Assert.True((bool)scan["gate"]["passed"]);
        Assert.Equal(
            [
                "Formats/Obj/Reader.cs SR2008",
                "Page.razor SR2008",
                "Till.cs SR3006",
                "Till.cs SR2007",
                "Till.cs SR2008",
                "Till.cs SR2010",
                "Till.cs SR2009",
                "Till.cs SR3010",
            ],
            visible.Distinct()
        );
        Assert.Contains("To adopt them, scan with --write-baseline", Run(Gate).Output.Replace("\n  ", " "));
        Assert.Empty(Run([.. Gate, "--format", "github"]).Output);
    }

    [Theory]
    [InlineData(99, "edition 99 of the rules, and this stylerel knows 1 to 3; update the tool")]
    [InlineData(0, "edition 0 of the rules, and this stylerel knows 1 to 3; write the baseline again")]
    public void A_baseline_from_an_unknown_edition_is_refused(int edition, string message)
    {
        Files.Write("baseline.json", $$"""{ "baselineVersion": 1, "rulesEdition": {{edition}}, "findings": [] }""");

        Refuses(message, Gate);
    }

    [Theory]
    [InlineData("\"2\"")]
    [InlineData("1.5")]
    public void An_edition_that_is_no_whole_number_is_named(string edition)
    {
        Files.Write("baseline.json", $$"""{ "baselineVersion": 1, "rulesEdition": {{edition}}, "findings": [] }""");

        Refuses("'rulesEdition' is not a whole number", Gate);
    }

    [Fact]
    public void What_it_could_have_found_still_fails()
    {
        File.AppendAllText(Files["Till.cs"], Swallowing("Added"));

        var scan = Json(Gate);

        Assert.False((bool)scan["gate"]["passed"]);
        Assert.Equal(["SR2008"], Rules(scan));
    }

    // Release 1.0.0 gives this code a structure score of 84.8.
    [Fact]
    public void A_minimum_that_it_met_is_still_met()
    {
        Assert.Equal(0, Run([.. Gate, "--min-structure", "84.7"]).ExitCode);
        Assert.Equal(1, Run([.. Gate, "--min-structure", "95"]).ExitCode);
        Assert.Equal(1, Run("scan", Files.Folder, "--min-structure", "84.7").ExitCode);
    }

    [Fact]
    public void Pruning_keeps_the_edition_and_the_gate_green()
    {
        Run([.. Gate, "--prune-baseline"]).Succeeded();

        Assert.Contains("\"rulesEdition\": 1", File.ReadAllText(Files["baseline.json"]));
        Assert.Equal(0, Run(Gate).ExitCode);
    }

    [Fact]
    public void After_adoption_the_new_kinds_fail_too()
    {
        Run("scan", Files.Folder, "--write-baseline", Files["baseline.json"]).Succeeded();
        Assert.Equal(0, (int)Json(Gate)["baseline"]["newlyVisible"]);

        Files.Write("Other.razor", "@code { void Other() { try { Go(); } catch (IOException) { } } }");

        Assert.Equal(1, Run(Gate).ExitCode);
    }

    [Theory]
    [InlineData("1", false)]
    [InlineData("84.7", true)]
    [InlineData("95", false)]
    public void A_minimum_that_only_the_old_edition_meets_is_named(string minimum, bool isNamed) =>
        Assert.Equal(
            isNamed,
            Regex
                .Replace(Run([.. Gate, "--min-structure", minimum]).Output, @"\s+", " ")
                .Contains("The structure minimum is met only")
        );
}
