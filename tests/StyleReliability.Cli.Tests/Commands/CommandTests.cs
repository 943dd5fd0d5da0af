namespace StyleReliability.Cli.Tests.Commands;

public class CommandTests : ToolTests
{
    [Theory]
    [InlineData("scna", "did you mean 'scan'?")]
    [InlineData("scan --min-scor 5", "did you mean '--min-score'?")]
    [InlineData("scan --min-score 92,5", "give a number")]
    [InlineData("scan --min-score 101", "from 0 to 100")]
    [InlineData("scan --format yaml", "use text, json")]
    [InlineData("estimate", "name one of shooman")]
    [InlineData("explain SR2070", "did you mean")]
    [InlineData("seeding --seeded 5 --seeded-found 6 --real-found 1", "than were seeded")]
    [InlineData("seeding --seeded 5 --seeded-found 2 --real-found 1 --confidence 90", "between 0 and 1")]
    [InlineData("estimate nelson --shares 0.7 0.2 --failed 1 2 --runs 100 50", "add up to 0.9")]
    public void Wrong_usage_is_one_sentence_and_exit_code_2(string line, string message) =>
        Refuses(message, line.Split(' '));

    [Theory]
    [InlineData("scan")]
    [InlineData("forecast")]
    [InlineData("estimate dual")]
    public void Help_has_an_example(string command) =>
        Assert.Contains($"Example: stylerel {command}", Run([.. command.Split(' '), "--help"]).Succeeded().Output);

    [Fact]
    public void Explain_prints_the_entry() =>
        Assert.Contains("stylerel.max_cognitive_complexity", Run("explain", "sr2007").Succeeded().Output);

    [Fact]
    public void One_run_writes_several_outputs_and_never_over_its_input()
    {
        var source = Files.Write("A.cs", Swallowing("A"));
        var ran = Run(
                "scan",
                source,
                "--format",
                "github",
                "--output",
                Files["a.sarif"],
                "--output",
                "gitlab=" + Files["b.json"]
            )
            .Succeeded();
        Assert.StartsWith("::warning file=A.cs,line=6,col=9,title=SR2008::", ran.Output);
        Assert.Contains("\"2.1.0\"", File.ReadAllText(Files["a.sarif"]));
        Assert.Contains("check_name", File.ReadAllText(Files["b.json"]));
        Refuses("also an input", "scan", source, "--output", source);
    }

    [Fact]
    public void A_page_gets_HTML_even_when_the_format_is_text()
    {
        var ran = Run(
            "scan",
            Files.Write("A.cs", Swallowing("A")),
            "--output",
            Files["report.html"],
            "--format",
            "text"
        );

        Assert.StartsWith("<!doctype html>", File.ReadAllText(Files["report.html"]));
        Assert.StartsWith("Overall", ran.Output);
    }

    [Fact]
    public void A_JSON_file_may_hold_another_format_that_is_JSON()
    {
        Run("scan", Files.Write("A.cs", Swallowing("A")), "--output", Files["quality.json"], "--format", "gitlab");

        Assert.StartsWith("[", File.ReadAllText(Files["quality.json"]));
    }

    [Fact]
    public void SARIF_leaves_GitHubs_own_fingerprint_to_GitHub() =>
        Assert.DoesNotContain(
            "primaryLocationLineHash",
            Run("scan", Files.Write("A.cs", Swallowing("A")), "--format", "sarif").Output
        );
}
