using ClosedXML.Excel;

namespace StyleReliability.Reliability.Tests.Logs;

public class LogTests : LogTestBase
{
    public static TheoryData<string> Exports =>
        [.. Directory.GetFiles(Repository.Fixture("defect-logs")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Exports))]
    public void Every_export_of_one_project_gives_the_same_forecast(string file)
    {
        var json = Json("forecast", Repository.Fixture("defect-logs/" + file));
        Assert.Equal((60, 82), ((int)json["data"]["failures"], (int)json["data"]["time"]));
        Assert.Equal(
            Json("forecast", Repository.Fixture("defect-logs/daily.csv"))["forecast"].ToJsonString(),
            json["forecast"].ToJsonString()
        );
    }

    [Theory]
    [InlineData("interval,failures|2,1|3,1|4.5,1|0.5,0", "time 3 10")]
    [InlineData("interval failures|2 1|3 1|5 1", "time 3 10")]
    [InlineData("interval;failures|2,5;4|2,5;2|5;1|10;7", "grouped 7 10")]
    [InlineData("2|3|5", "time 3 10")]
    [InlineData("id,date|1,2026-01-05|2,2026-01-06|3,2026-01-07|3,2026-01-09", "grouped 3 3")]
    [InlineData(
        "Tipo de "
            + "item;Criado;Resolução|Bug;02/out/26;|Bug;03/out/26;|Bug;04/out/26;|Tarefa;05/out/26;|Bug;06/out/26;Duplicado",
        "grouped 3 3"
    )]
    [InlineData("Gap (hours)|2,5|2,5|5", "time 3 10")]
    [InlineData("FN,IF,FT|1,2,2|2,3,5|3,5,10", "time 3 10")]
    [InlineData("FN,FT|1,2|2,5|3,10", "time 3 10")]
    [InlineData("T,CFC|1,4|2,6|4,7", "grouped 7 4")]
    [InlineData("T,FC,CFC|1,1,1|2,1,2|3,1,3", "grouped 3 3")]
    [InlineData(
        "Sprint,Bugs,Test hours|Sprint 1,5,40|Sprint 2,3,30|Sprint 3,1,\"30,5\"|Total,9,100.5",
        "grouped 9 100.5"
    )]
    [InlineData("Week,Defects|3,1|2,3|1,5", "grouped 9 3")]
    [InlineData("Week of,Found|2026-01-05,5|2026-01-12,3|2026-01-19,1", "grouped 9 21")]
    [InlineData("2026-01-05|2026-01-05|2026-01-09", "grouped 3 5")]
    [InlineData(
        "Ticket,When,Closed on|a,5 Jan 2026,9 May 2026|b,6 Jan 2026,9 May 2026|c,7 Jan 2026,9 May 2026",
        "grouped 3 3"
    )]
    [InlineData("Exported,2026-04-01|Project,Shop||ID,Date,Type|1,46027,UI|2,46028.5,Logic|3,46030,UI", "grouped 3 4")]
    [InlineData(
        "Issue ID,Created At (UTC),Labels|1,2026-01-05 10:00:00,\"type::bug,web\"|2,2026-01-06 "
            + "10:00:00,kind/bug|3,2026-01-07 10:00:00,Type: Bug|4,2026-01-09 10:00:00,debug|5,2026-01-09 "
            + "10:00:00,\"bug,duplicate\"|6,2026-01-09 10:00:00,not a bug",
        "grouped 3 3"
    )]
    [InlineData(
        "Bug ID,Opened,Severity,Resolution|1,2026-01-05 10:00,major, ---|2,2026-01-06 "
            + "10:00,minor,FIXED|3,2026-01-07 10:00,normal,FIXED|4,2026-01-08 "
            + "10:00,enhancement,FIXED|5,2026-01-08 10:00,major,WORKSFORME|3,2026-01-07 10:00,normal,FIXED",
        "grouped 3 3"
    )]
    [InlineData(
        "[{'number':1,'created_at':'2026-01-05T23:00:00-08:00','labels':[{'name':'bug'}]},{'number':2,'created_at':'2026-01-09T10:00:00Z','labels':['bug'],'pull_request':{}}]|[{'number':3,'created_at':'2026-01-06T10:00:00Z','labels':[],'type':{'name':'Bug'}},{'number':4,'created_at':'2026-01-07T10:00:00Z','labels':['bug']},{'number':5,'created_at':'2026-01-08T10:00:00Z','labels':['bug'],'state_reason':'not_planned'}]",
        "grouped 3 3"
    )]
    public void Each_shape_is_recognised(string text, string expected)
    {
        var data = Json("forecast", Log(text))["data"];
        Assert.Equal(expected, $"{data["layout"]} {data["failures"]} {data["time"]}");
    }

    [Theory]
    [InlineData("Date|01/02/2026|03/02/2026|05/02/2026", "line 2: '01/02/2026' may be 1 Feb 2026 or 2 Jan 2026")]
    [InlineData("Date|13/02/2026|14/02/2026|02/15/2026", "line 4: '02/15/2026' is not a date in the column's order")]
    [InlineData("id,date|1,2026-01-05|2,2026-02-30|3,2026-03-01", "line 3: '2026-02-30' is not a date")]
    [InlineData("id,date,title|1,2026-01-05,\"open|2,2026-01-06,b|3,2026-01-07,c", "line 2: a quoted cell")]
    [InlineData("interval,failures|2,1|-3,1|4,1", "line 3: '-3' under 'interval' is negative")]
    [InlineData("interval,failures|2,1|3,5,1|4,1", "line 3: the row has 3 cells")]
    [InlineData("interval\tfailures|1,250\t1|2,500\t1|750\t1", "--decimal-mark")]
    [InlineData("Date,Defects|2026-01-05,4|2026-01-06,|2026-01-07,", "line 3: the value under 'Defects' is missing")]
    [InlineData("interval;failures|1.250;1|2.500;1|750;1", "--decimal-mark")]
    [InlineData("T,CFC|1,4|2,3|3,7", "line 3: the cumulative count falls")]
    [InlineData("2|three|5|7", "line 2: 'three' is not a number")]
    [InlineData("interval,failures|2,1|3,1", "at least 1 more defect")]
    [InlineData("Date,Neu|2026-01-05,2|2026-01-06,2|2026-01-07,1", "--count-column")]
    [InlineData("Bug ID,Changed|1,2026-01-05|2,2026-01-06", "--date-column")]
    [InlineData("Issue Type,Created|Story,2026-01-05|Task,2026-01-06", "--where 'Issue Type=VALUE'")]
    [InlineData("[{'createdAt':'2026-01-05'},|{'createdAt':'2026-", "line 2: the JSON is broken")]
    public void What_cannot_be_read_for_sure_is_refused(string text, string message) =>
        Refuses(message, "forecast", Log(text));

    // 5 January 2026 is a Monday.
    [Theory]
    [InlineData("", 4, 8)]
    [InlineData("--until 2026-01-31", 4, 27)]
    [InlineData("--from 2026-01-06", 3, 7)]
    [InlineData("--working-days", 4, 6)]
    [InlineData("--where Priority=high,Highest", 3, 8)]
    [InlineData("--where Type=Bug,Story", 5, 8)]
    [InlineData("--where Priority!=Highest", 3, 6)]
    public void Options_move_the_ends_and_filter(string options, int failures, int time)
    {
        var log = Log(
            "Type,Priority,Created|Bug,High,2026-01-05|Bug,Low,2026-01-06|Story,Low,2026-01-07|Bug,High,2026-01-10|Bug,Highest,2026-01-12"
        );
        var data = Json(["forecast", log, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)])["data"];
        Assert.Equal((failures, time), ((int)data["failures"], (int)data["time"]));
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
    public void Overlapping_exports_count_each_issue_once_and_groups_share_the_period()
    {
        var jira = Repository.Fixture("defect-logs/jira.csv");
        var json = Json("forecast", jira, jira, "--by", "priority");
        Assert.Equal(
            (60, 60),
            ((int)json["data"]["failures"], json["groups"].AsArray().Sum(group => (int)group["failures"]))
        );
    }

    [Fact]
    public void Bad_rows_can_be_skipped_and_are_listed()
    {
        var data = Json("forecast", Log("id,date|1,2026-01-05|2,soon|3,2026-01-06|4,2026-01-07"), "--skip-bad-rows")[
            "data"
        ];
        Assert.Equal(["3"], Texts(data["badRows"], "line"));
    }

    [Fact]
    public void The_sheet_with_the_log_is_found()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("About").Cell(1, 1).InsertData(new[] { "Notes", "None" });
        var sheet = book.AddWorksheet("Log");
        sheet.Cell(2, 2).Value = "Created";
        sheet
            .Cell(3, 2)
            .InsertData(new object[] { new DateTime(2026, 1, 5, 23, 0, 0), "6 Jan 2026", new DateTime(2026, 1, 9) });
        book.SaveAs(Files["log.xlsx"]);
        Assert.Equal(5, (int)Json("forecast", Files["log.xlsx"])["data"]["time"]);
        Refuses("did you mean 'Log'?", "forecast", Files["log.xlsx"], "--sheet", "Logs");
        sheet.Cell(1_000_000, 16_000).Value = "stray";
        book.Save();
        Refuses("spans over the limit", "forecast", Files["log.xlsx"]);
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
