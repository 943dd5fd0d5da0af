namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>What only a whole forecast shows of a log: its verdict, its figures and its wording.</summary>
public class ForecastCommandTests : LogTestBase
{
    public static TheoryData<string> Exports =>
        [.. Directory.GetFiles(Repository.Fixture("defect-logs")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Exports))]
    public void Every_export_of_one_project_gives_the_same_forecast(string file)
    {
        var daily = Json("forecast", Repository.Fixture("defect-logs/daily.csv"));

        var json = Json("forecast", Repository.Fixture("defect-logs/" + file));

        Assert.Equal(daily["forecast"].ToJsonString(), json["forecast"].ToJsonString());
    }

    [Fact]
    public void Two_defects_are_too_few() => IsRefused("at least 1 more defect", "interval,failures|2,1|3,1");

    [Fact]
    public void The_report_names_the_column_of_versions()
    {
        var text = "Affects versions,Id,Created" + Rows(8, i => $"2.0,{i + 1},{On(i)}");

        Assert.Contains("Versions are from 'Affects versions'", Report(text, "--release", "2.0"));
    }

    [Fact]
    public void The_report_counts_the_open_defects_by_priority()
    {
        var text = "Id,Created,Status,Priority,Severity" + Rows(8, i => $"{i + 1},{On(i)},Open,,Major");

        Assert.Contains("8 'Major'", Report(text));
    }

    [Fact]
    public void The_report_has_the_summary_and_the_notes_of_the_log()
    {
        var report = Report("Id,Created,Status" + Rows(8, i => $"{i + 1},{On(i)},Zork"));

        Assert.Contains("8 defects in 8 days, 5 Jan to 12 Jan 2026.", report);
        Assert.Contains("Dates are from 'Created'", report);
        Assert.Contains("Not understood under 'Status', and counted: 'Zork' (8).", report);
    }

    [Fact]
    public void A_warning_about_the_log_comes_first()
    {
        var json = Forecast($"Title,Created|a,{On(0)}|b,{On(1)}|a,{On(0)}|c,{On(2)}");

        Assert.StartsWith("1 row identical to an earlier one", (string)json["warnings"][0]);
    }

    [Fact]
    public void Effort_keeps_a_holiday_from_looking_like_growth()
    {
        var days = Enumerable.Range(1, 30).ToList();
        var log = Log(
            "Date,Defects|" + string.Join('|', days.Select(day => $"2026-01-{day:00},{(day <= 15 ? 4 : 0)}"))
        );
        var effort = Files.Write(
            "effort.csv",
            "date;hours\n" + string.Join('\n', days.Select(day => $"{day}.01.2026;{(day <= 15 ? "7,5" : "0")}"))
        );
        Assert.Equal(
            (0, 1),
            (
                Run("forecast", log, "--max-remaining", "5").ExitCode,
                Run("forecast", log, "--max-remaining", "5", "--effort", effort).ExitCode
            )
        );
        Assert.Equal(112.5, (double)Json("forecast", log, "--effort", effort)["data"]["time"]);
    }

    [Fact]
    public void Code_stands_beside_the_forecast_and_never_shifts_it()
    {
        var log = Repository.At("samples/defects.csv");
        var code = Files.Write("A.cs", Swallowing("A"));
        Assert.Equal(
            Json("forecast", log)["forecast"].ToJsonString(),
            Json("forecast", log, "--code", code)["forecast"].ToJsonString()
        );
        Assert.Equal(0.02, (double)Json("forecast", "--code", code)["code"]["estimates"]["size"], 9);
    }

    // The counts halve, so a = 128 and b = ln 2.
    [Fact]
    public void Musa_is_given_in_his_own_terms()
    {
        var musa = Json(
            "forecast",
            Log("T,FC|1,64|2,32|3,16|4,8"),
            "--model",
            "exponential",
            "--faults-per-failure",
            "0.5",
            "--compression",
            "10"
        )["models"][0]["musa"];
        Assert.Equal(64, (double)musa["N0"], 3);
        Assert.Equal(10 / (128 * Math.Log(2)), (double)musa["T0"], 5);
    }
}
