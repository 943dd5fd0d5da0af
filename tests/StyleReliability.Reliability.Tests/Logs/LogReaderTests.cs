using ClosedXML.Excel;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class LogReaderTests : LogReaderTestBase
{
    [Fact]
    public void A_list_of_ids_and_dates_counts_each_id_once() =>
        AssertDailyLog(
            defects: 3,
            days: 3,
            """
            id,date
            1,2026-01-05
            2,2026-01-06
            3,2026-01-07
            3,2026-01-09
            """
        );

    [Fact]
    public void Bare_dates_are_one_defect_each() =>
        AssertDailyLog(
            defects: 3,
            days: 5,
            """
            2026-01-05
            2026-01-05
            2026-01-09
            """
        );

    [Fact]
    public void A_Portuguese_export_is_read_without_its_task_and_its_duplicate() =>
        AssertDailyLog(
            defects: 3,
            days: 3,
            """
            Tipo de item;Criado;Resolução
            Bug;02/out/26;
            Bug;03/out/26;
            Bug;04/out/26;
            Tarefa;05/out/26;
            Bug;06/out/26;Duplicado
            """
        );

    [Fact]
    public void The_date_of_closing_is_not_the_date_found() =>
        AssertDailyLog(
            defects: 3,
            days: 3,
            """
            Ticket,When,Closed on
            a,5 Jan 2026,9 May 2026
            b,6 Jan 2026,9 May 2026
            c,7 Jan 2026,9 May 2026
            """
        );

    [Fact]
    public void A_spreadsheet_may_have_a_title_and_serial_dates() =>
        AssertDailyLog(
            defects: 3,
            days: 4,
            """
            Exported,2026-04-01
            Project,Shop

            ID,Date,Type
            1,46027,UI
            2,46028.5,Logic
            3,46030,UI
            """
        );

    [Fact]
    public void A_GitLab_export_counts_what_its_labels_call_a_bug() =>
        AssertDailyLog(
            defects: 3,
            days: 3,
            """
            Issue ID,Created At (UTC),Labels
            1,2026-01-05 10:00:00,"type::bug,web"
            2,2026-01-06 10:00:00,kind/bug
            3,2026-01-07 10:00:00,Type: Bug
            4,2026-01-09 10:00:00,debug
            5,2026-01-09 10:00:00,"bug,duplicate"
            6,2026-01-09 10:00:00,not a bug
            """
        );

    [Fact]
    public void A_Bugzilla_export_is_read_without_wishes_rejections_and_repeats() =>
        AssertDailyLog(
            defects: 3,
            days: 3,
            """
            Bug ID,Opened,Severity,Resolution
            1,2026-01-05 10:00,major, ---
            2,2026-01-06 10:00,minor,FIXED
            3,2026-01-07 10:00,normal,FIXED
            4,2026-01-08 10:00,enhancement,FIXED
            5,2026-01-08 10:00,major,WORKSFORME
            3,2026-01-07 10:00,normal,FIXED
            """
        );

    [Fact]
    public void Pages_of_GitHub_JSON_are_read_without_pull_requests_and_what_is_not_planned() =>
        AssertDailyLog(
            defects: 3,
            days: 3,
            """
            [{"number":1,"created_at":"2026-01-05T23:00:00-08:00","labels":[{"name":"bug"}]},
             {"number":2,"created_at":"2026-01-09T10:00:00Z","labels":["bug"],"pull_request":{}}]
            [{"number":3,"created_at":"2026-01-06T10:00:00Z","labels":[],"type":{"name":"Bug"}},
             {"number":4,"created_at":"2026-01-07T10:00:00Z","labels":["bug"]},
             {"number":5,"created_at":"2026-01-08T10:00:00Z","labels":["bug"],"state_reason":"not_planned"}]
            """
        );

    [Fact]
    public void Dates_that_can_be_read_two_ways_are_refused() =>
        AssertRefused("line 2: '01/02/2026' may be 1 Feb 2026 or 2 Jan 2026", () =>
            Read(Lines("Date", "01/02/2026", "03/02/2026", "05/02/2026"))
        );

    [Fact]
    public void A_date_in_another_order_than_its_column_is_refused() =>
        AssertRefused("line 4: '02/15/2026' is not a date in the column's order", () =>
            Read(Lines("Date", "13/02/2026", "14/02/2026", "02/15/2026"))
        );

    [Fact]
    public void A_day_that_does_not_exist_is_refused()
    {
        var text = Lines("id,date", "1,2026-01-05", "2,2026-02-30", "3,2026-03-01");

        AssertRefused("line 3: '2026-02-30' is not a date", () => Read(text));
    }

    [Fact]
    public void A_quote_that_is_never_closed_is_refused()
    {
        var text = Lines("id,date,title", "1,2026-01-05,\"open", "2,2026-01-06,b", "3,2026-01-07,c");

        AssertRefused("line 2: a quoted cell", () => Read(text));
    }

    [Fact]
    public void JSON_that_is_cut_short_is_refused()
    {
        const string text = """
            [{"createdAt":"2026-01-05"},
            {"createdAt":"2026-
            """;

        AssertRefused("line 2: the JSON is broken", () => Read(text));
    }

    [Fact]
    public void A_table_of_modules_is_no_log_unless_the_user_names_its_counts()
    {
        var text = Lines("Coupling,Depth,Methods,Lines,Bugs", Rows(5, i => $"{i},1,4,80,2"));

        AssertRefused("no column shows that the rows are periods of time", () => Read(text));
        Assert.Equal(10, CountDefects(text, Defaults with { CountColumn = "Bugs" }));
    }

    [Fact]
    public void A_log_with_dates_takes_no_unit()
    {
        var text = Daily("Id,Created", (i, day) => $"{i + 1},{day}");

        AssertRefused("--unit is for logs without dates, and this one has them; leave it out", () =>
            Read(text, Defaults with { Unit = "h" })
        );
    }

    [Fact]
    public void The_sheet_with_the_log_is_found()
    {
        using var book = BookWithNotesAndLog();

        Assert.Equal(5, ReadBook(book, Defaults).Failures.Time);
    }

    [Fact]
    public void A_mistyped_sheet_gets_a_suggestion()
    {
        using var book = BookWithNotesAndLog();

        AssertRefused("did you mean 'Log'?", () => ReadBook(book, new(DefaultTable with { Sheet = "Logs" })));
    }

    [Fact]
    public void A_sheet_with_a_stray_cell_far_out_is_refused()
    {
        using var book = BookWithNotesAndLog();
        book.Worksheet("Log").Cell(1_000_000, 16_000).Value = "stray";

        AssertRefused("spans over the limit", () => ReadBook(book, Defaults));
    }

    private static XLWorkbook BookWithNotesAndLog()
    {
        var book = new XLWorkbook();
        book.AddWorksheet("About").Cell(1, 1).InsertData(new[] { "Notes", "None" });
        var sheet = book.AddWorksheet("Log");
        object[] dates = [new DateTime(2026, 1, 5, 23, 0, 0), "6 Jan 2026", new DateTime(2026, 1, 9)];
        sheet.Cell(2, 2).Value = "Created";
        sheet.Cell(3, 2).InsertData(dates);
        return book;
    }

    private DefectLog ReadBook(XLWorkbook book, LogOptions options)
    {
        book.SaveAs(Files["log.xlsx"]);
        return ReadFiles([Files["log.xlsx"]], options);
    }

    private void AssertDailyLog(int defects, double days, string text)
    {
        var log = Read(text).Failures;

        Assert.Equal((Layout.Grouped, defects, days), (log.Layout, log.Failures, log.Time));
    }
}
