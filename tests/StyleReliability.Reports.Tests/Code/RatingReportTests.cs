namespace StyleReliability.Reports.Tests.Code;

public class RatingReportTests : ToolTests
{
    // 6 loops and 50 conditions inside them: 106 statements, 7 deep, and a cognitive complexity of 21 + 50 × 7.
    private static readonly string Tangled =
        "class Shop\n{\n    void Price()\n    {\n"
        + string.Concat(Enumerable.Repeat("while (Next())\n", 6))
        + $"{{\n{Lines(50, i => $"    if (count > limits.Level{i})\n        total++;")}}}\n    }}\n}}\n";

    [Fact]
    public void The_ratings_are_the_only_figures_of_a_plain_scan()
    {
        var text = Scan(Swallowing("A"));

        Assert.Matches(@"^Overall \d\.\d   Modularity", text);
        Assert.DoesNotContain("core", text);
    }

    // 100 × 22 / (22 + 5 × 1).
    [Fact]
    public void On_request_the_scores_are()
    {
        var text = Scan(Swallowing("A"), "--scores");

        Assert.Contains("Structure 81.5", text);
        Assert.DoesNotContain("ating", text);
    }

    [Fact]
    public void A_gate_on_a_score_shows_the_scores_too() =>
        Assert.Contains("structure 81.5", Scan(Swallowing("A"), "--min-score", "50"));

    [Fact]
    public void A_low_rated_method_is_shown_once_with_its_rank_its_reasons_and_its_cause()
    {
        var text = Scan(Tangled);

        Assert.Equal(2, text.Split("Shop.Price").Length);
        Assert.Matches(@"rates \d\.\d, lower than 9\d% of methods in public C#\.", text);
        Assert.Contains("has 106 statements (SR1001)", text);
        Assert.Contains("nests conditions and loops 7 deep (SR2006)", text);
        Assert.Contains("has a cognitive complexity of 371 (SR2007)", text);
        Assert.Contains("The main cause is ", text);
    }

    [Theory]
    [InlineData("--details")]
    [InlineData("--details", "--format", "markdown")]
    [InlineData("--format", "github")]
    [InlineData("--format", "azure")]
    public void A_list_of_findings_has_it_once_with_its_three_reasons(params string[] options)
    {
        var output = Run(["scan", Files.Write("A.cs", Tangled), .. options]).Output;

        var line = Assert.Single(output.Split('\n'), one => one.Contains("Shop.Price"));
        Assert.All(["SR1001", "SR2006", "SR2007"], rule => Assert.Contains(rule, line));
    }

    [Fact]
    public void In_the_details_its_rating_and_cause_stand_beside_them() =>
        Assert.Matches(
            @"\(SR1001\); move [^.]+\. It rates \d\.\d, lower [^;]+; the main cause is ",
            Scan(Tangled, "--details")
        );

    [Fact]
    public void It_is_one_fix_to_a_gate() =>
        Assert.Contains("1 fix would pass it: A.cs:3 SR2007+SR2006+SR1001.", Scan(Tangled, "--fail-on", "warning"));

    [Fact]
    public void Json_and_sarif_keep_each_finding()
    {
        var file = Files.Write("A.cs", Tangled);

        Assert.Equal(["SR1001", "SR2006", "SR2007"], Rules(Json("scan", file)).Order());
        Assert.Equal(3, Run("scan", file, "--format", "sarif").Json["runs"][0]["results"].AsArray().Count);
    }

    [Fact]
    public void Each_reason_keeps_the_figure_that_the_baseline_accepted()
    {
        Scan(Tangled, "--write-baseline", Files["b.json"]);
        var grown = Tangled.Replace("while (Next())\n{", "while (Next())\n{\nif (on)\n    Reset();");

        var text = Scan(grown, "--baseline", Files["b.json"]);

        Assert.Contains(
            "has 108 statements, over the limit of 30 (SR1001: was 106, now 108; the baseline allows 106)",
            text
        );
    }

    [Fact]
    public void A_low_rating_with_no_finding_is_in_the_details()
    {
        var table =
            $"class Shop\n{{\n    void Fill()\n    {{\n{Lines(300, i => $"names.Add(Key.Number{i}, \"{i}\");")}}}\n}}";

        Assert.Contains("A.cs:1 'Shop' rates 5.", Scan(table, "--details").Split("Other low ratings")[1]);
    }

    [Fact]
    public void Json_names_the_cause_of_each_low_rating_at_every_level()
    {
        var scan = Json("scan", Files.Write("A.cs", Tangled));

        var file = scan["files"][0];
        Assert.All([scan["summary"], file, file["types"][0], file["procedures"][0]], level =>
        {
            var low = level["lowRatings"].AsArray().Single(one => (string)one["rating"] == "structure");
            Assert.InRange((double)level["ratings"]["structure"], 1, 3);
            Assert.Equal("logic nested 7 deep (cognitive complexity 371)", (string)low["cause"]);
            Assert.Equal(("Shop.Price", 3), ((string)low["name"], (int)low["line"]));
        });
    }

    [Fact]
    public void Good_code_has_no_low_ratings() =>
        Assert.Empty(Json("scan", Files.Write("A.cs", Swallowing("A")))["summary"]["lowRatings"].AsArray());

    [Fact]
    public void A_change_shows_how_its_ratings_moved()
    {
        Files.Write("A.cs", Swallowing("Shop", "Price"));
        Files.Commit("Start");
        var before = (double)Json("scan", Files.Folder)["summary"]["ratings"]["overall"];

        var text = Scan(Tangled, "--since", "HEAD");
        var scan = Json("scan", Files.Folder, "--since", "HEAD");

        Assert.Matches(@"Their ratings moved by: overall -\d\.\d, modularity -", text);
        Assert.Equal(before, (double)scan["since"]["ratingsBefore"]["overall"]);
        var now = (double)scan["summary"]["ratings"]["overall"];
        Assert.Equal(now - before, (double)scan["since"]["ratingsChange"]["overall"], 0.002);
    }

    [Fact]
    public void New_code_has_no_earlier_rating()
    {
        Files.Write("Old.cs", Swallowing("Old"));
        Files.Commit("Start");
        Files.Write("A.cs", Tangled);

        Assert.Null(Json("scan", Files.Folder, "--since", "HEAD")["since"]["ratingsChange"]);
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(1, count).Select(i => line(i) + "\n"));

    // On one line, whatever the width of the terminal.
    private string Scan(string code, params string[] options)
    {
        Files.Write("A.cs", code);
        return Run(["scan", Files.Folder, .. options]).Output.Replace("\n  ", " ").Replace('\n', ' ');
    }
}
