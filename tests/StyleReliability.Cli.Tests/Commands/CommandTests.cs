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
    [InlineData("seeding --seeded 20 --seeded-found 15 --real-found 30", "remainingFaults", 10)]
    [InlineData("seeding --seeded 10 --seeded-found 8 --real-found 0 --claim 4", "claimConfidence", 0.2637)]
    [InlineData("recapture --found 20 25 --common 5", "remainingFaults", 60)]
    [InlineData("estimate shooman --instructions 10000 --rates 0.4 0.25 --fixed 20 35", "totalFaults", 60)]
    [InlineData("estimate la-padula --runs 100 --failed 20 10 7 5", "limit", 0.9982)]
    [InlineData("estimate nelson --shares 0.7 0.3 --failed 1 2 --runs 100 50", "reliability", 0.981)]
    [InlineData("estimate corcoran --runs 100 --good 90 --shares 0.6 0.4 --errors 7 3", "reliability", 0.944)]
    [InlineData("estimate size --statements 12000", "defects", 120)]
    [InlineData("estimate halstead --volume 90000", "defects", 30)]
    [InlineData("estimate halstead --constant 0.001 --statements 2000 --vocabulary 1024", "defects", 20)]
    [InlineData("estimate ibm --often-fixed 3 --seldom-fixed 20 --statements 1090", "mttfLow", 1000)]
    [InlineData("estimate dual --errors 0.01 0.1 --failures 0.05 0.001", "error", 0.0145)]
    public void Worked_examples(string line, string field, double expected)
    {
        Assert.Equal(expected, (double)Json(line.Split(' '))[field], 4);
        Assert.NotEmpty(Run(line.Split(' ')).Succeeded().Output);
    }

    [Theory]
    [InlineData("scan")]
    [InlineData("forecast")]
    [InlineData("estimate dual")]
    public void Help_has_an_example(string command) =>
        Assert.Contains($"Example: stylerel {command}", Run([.. command.Split(' '), "--help"]).Succeeded().Output);

    [Fact]
    public void Explain_prints_the_entry() =>
        Assert.Contains("stylerel.max_cognitive_complexity", Run("explain", "sr2007").Succeeded().Output);

    // Stryker itself printed a mutation score of 47.83% for this report.
    [Fact]
    public void A_Stryker_report_gives_the_seeded_counts()
    {
        var json = Json("seeding", "--stryker", Repository.At("samples/mutation-report.json"), "--real-found", "11");
        Assert.Equal((46, 22, 23.0), ((int)json["seeded"], (int)json["seededFound"], (double)json["totalFaults"]));
    }

    [Theory]
    [InlineData(
        "defect,A,B,C\n1,1,1,1\n2,1,1,1\n3,1,0,0\n4,0,1,0\n5,0,1,0\n6,0,1,0\n7,0,0,1\n8,0,0,1\n9,0,0,1\n10,0,0,1\nTotal,3,5,6"
    )]
    [InlineData(
        "Review of March\nID;A;B;C\nd1;x;x;x\nd2;X;x;x\nd3;x;;\nd4;;x;\nd5;;x;\nd6;;x;\nd7;;;x\nd8;;;x\nd9;;;x\nd10;;;x"
    )]
    [InlineData(
        "Defect\tReviewer\n1\tA\n1\tB\n1\tC\n2\tA\n2\tb\n2\tC\n3\tA\n4\tB\n5\tB\n6\tB\n7\tC\n8\tC\n9\tC\n10\tC\n10\tC"
    )]
    [InlineData(
        "defect,reviewer\nleak,A\nleak,B\nleak,C\nrace,A\nrace,B\nrace,C\nc,A\nd,B\ne,B\nf,B\ng,C\nh,C\ni,C\nj,C"
    )]
    public void Reviews_are_read_in_either_shape(string table) =>
        Assert.Equal(15.333, (double)Piped(table, "recapture", "-", "--format", "json").Json["totalFaults"], 3);

    [Fact]
    public void The_linear_model_predicts_the_rows_without_defects()
    {
        var json = Json(
            "estimate",
            "linear",
            Files.Write("modules.csv", "module;branches;calls;defects\na;1;2;3\nb;3;2;7\nc;2;8;8\nnew;10;4;")
        );
        Assert.Equal(22, (double)json["predictions"][0]["defects"], 6);
    }

    // The total time is 60 over 3 failures.
    [Theory]
    [InlineData("time,censored\n5,0\n10.5,0\n14.5,0.0\n30,1.0")]
    [InlineData("Time (h);Failed\r\n5;yes\r\n10,5;yes\r\n14,5;yes\r\n30;no")]
    [InlineData("hours\tstatus\n5\tF\n10.5\tF\n14.5\tF\n30\tS")]
    public void Lifetimes_are_read_in_any_spelling(string table)
    {
        var fits = Piped(table, "lifetimes", "-", "--format", "json").Json["fits"].AsArray();
        Assert.Equal(0.05, (double)fits.Single(fit => (string)fit["name"] == "exponential")["parameters"]["rate"], 7);
    }

    [Fact]
    public void A_column_that_may_mark_censoring_is_not_ignored() =>
        Refuses("'alive' may mark", "lifetimes", Files.Write("a.csv", "time,alive\n5,0\n7,1\n9,0"));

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
    public void A_write_that_fails_leaves_the_old_file()
    {
        var path = Files.Write("out.txt", "old");
        Assert.Throws<OperationCanceledException>(() => Cli.Files.WholeFile.Write(path, stream =>
            {
                stream.Write("new"u8);
                throw new OperationCanceledException();
            }));
        Assert.Equal(["old"], Directory.GetFiles(Files.Folder).Select(File.ReadAllText));
    }
}
