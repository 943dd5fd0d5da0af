namespace StyleReliability.Scanning.Tests.Analyses.Coverage;

/// <summary>Which reports a gate may rest on. Each of the two projects has one line of code.</summary>
public class CoverageGateTests : ToolTests
{
    private static readonly DateTime Noon = new(2026, 1, 5, 12, 0, 0, DateTimeKind.Utc);

    public CoverageGateTests()
    {
        foreach (var name in new[] { "Api", "Worker" })
        {
            Files.Write($"src/{name}/{name}.csproj", "<Project />");
            File.SetLastWriteTimeUtc(Files.Write($"src/{name}/Program.cs", "Run();\n"), Noon.AddDays(-9));
        }
    }

    [Theory]
    [InlineData("--min-coverage")]
    [InlineData("--min-branch-coverage")]
    public void A_report_of_test_code_alone_is_refused(string option)
    {
        Files.Write("tests/T.cs", "Check();\n");
        Report("a", "tests/T.cs", hits: 1);

        Refuses("no line of the product's code", [.. Scan(""), option, "0"]);
    }

    [Fact]
    public void A_project_that_no_report_has_is_refused_where_it_could_miss_the_minimum()
    {
        Report("a", "src/Api/Program.cs", hits: 1);

        Run([.. Scan(""), "--min-coverage", "50"]).Succeeded();
        Refuses("src/Worker (in no coverage report)", [.. Scan(""), "--min-coverage", "51"]);
        Run([.. Scan(""), "--min-coverage", "51", "--exclude", "src/Worker"]).Succeeded();
    }

    [Fact]
    public void A_project_that_no_report_has_fails_no_earlier_baseline()
    {
        Report("a", "src/Api/Program.cs", hits: 1);
        Files.Write("known.json", """{ "baselineVersion": 1, "rulesEdition": 2, "findings": [] }""");

        Run([.. Scan(""), "--min-coverage", "100", "--baseline", Files["known.json"]]).Succeeded();
    }

    [Fact]
    public void Since_refuses_the_branches_of_a_new_file_that_no_report_has()
    {
        Report("a", "src/Api/Program.cs", hits: 1);
        Files.Commit("Start");
        Files.Write("src/Api/New.cs", "class New { void M(bool b) { if (b) Run(); } }");

        Refuses("New.cs (in no coverage report)", [.. Scan(""), "--since", "HEAD", "--min-branch-coverage", "50"]);
    }

    [Theory]
    [InlineData("/_/src/Worker/Program.cs")]
    [InlineData(@"D:\a\1\s\src\Worker\Program.cs")]
    [InlineData("Worker/Program.cs")]
    public void The_report_of_a_project_outside_the_scan_is_not_borrowed(string path)
    {
        Report("a", path, hits: 1);

        Refuses("matches no scanned file", Scan("src/Api"));
    }

    [Theory]
    [InlineData("/_/tools/Gone/Program.cs")]
    [InlineData("/build/src/Gone/Program.cs")]
    public void The_report_of_a_project_that_is_not_checked_out_is_not_borrowed(string path)
    {
        Report("a", path, hits: 1);
        Files.Commit("Start");

        Refuses("matches no scanned file", Scan("src/Api"));
    }

    [Fact]
    public void A_project_that_was_tested_in_a_folder_of_another_name_matches()
    {
        Report("a", "/app/Program.cs", hits: 1);
        Files.Commit("Start");

        Assert.Equal(1, CoveredLines(Scan("src/Api")));
    }

    [Fact]
    public void A_later_run_replaces_an_earlier_one_which_is_named()
    {
        Report("old", "src/Api/Program.cs", hits: 1, minutesAgo: 120);
        Report("new", "src/Api/Program.cs", hits: 0);

        Assert.Equal(0, CoveredLines(Scan("")));
        Assert.Contains("old.info", Run(Scan("")).Output);
    }

    [Fact]
    public void A_forecast_without_code_leaves_out_an_earlier_run_too()
    {
        Report("old", "src/Api/Program.cs", hits: 1, minutesAgo: 120);
        Report("new", "src/Api/Program.cs", hits: 0);

        var ran = Run(
            "forecast",
            Repository.At("samples/defects.csv"),
            "--coverage",
            Files["results"],
            "--min-coverage",
            "50"
        );

        Assert.Equal(1, ran.ExitCode);
    }

    [Fact]
    public void The_reports_of_one_run_merge_until_an_edit_lies_between_them()
    {
        Report("old", "src/Api/Program.cs", hits: 1, minutesAgo: 2);
        Report("new", "src/Api/Program.cs", hits: 0);
        Assert.Equal(1, CoveredLines(Scan("")));

        File.SetLastWriteTimeUtc(Files["src/Api/Program.cs"], Noon.AddMinutes(-1));
        Assert.Equal(0, CoveredLines(Scan("")));
    }

    [Fact]
    public void An_earlier_run_counts_for_files_that_the_later_one_lacks()
    {
        Report("old", "src/Worker/Program.cs", hits: 1, minutesAgo: 120);
        Report("new", "src/Api/Program.cs", hits: 1);

        Assert.Equal(2, CoveredLines(Scan("")));
    }

    [Fact]
    public void A_report_that_is_named_merges_whatever_its_age()
    {
        Report("old", "src/Api/Program.cs", hits: 1, minutesAgo: 120);
        Report("new", "src/Api/Program.cs", hits: 0);

        Assert.Equal(
            1,
            CoveredLines(["scan", Files.Folder, .. Words("--coverage results/old.info --coverage results/new.info")])
        );
    }

    private static int CoveredLines(string[] scan) => (int)Json(scan)["coverage"]["lines"]["covered"];

    private string[] Scan(string folder) => ["scan", Files[folder], "--coverage", Files["results"]];

    private void Report(string name, string source, int hits, int minutesAgo = 0) =>
        File.SetLastWriteTimeUtc(
            Files.Write($"results/{name}.info", $"SF:{source}\nDA:1,{hits}\nend_of_record\n"),
            Noon.AddMinutes(-minutesAgo)
        );
}
