using ClosedXML.Excel;

namespace StyleReliability.Input.Tests.Tables;

public class WorkbookTests : ToolTests
{
    [Theory]
    [InlineData("forecast", "Date,Defects,Test hours", XLError.NoValueAvailable, "#N/A")]
    [InlineData("forecast", "Date,Title,ID", XLError.CellReference, "#REF!")]
    [InlineData("forecast", "Date,ID,Status", XLError.NameNotRecognized, "#NAME?")]
    [InlineData("recapture", "Defect,Ann,Bo", XLError.DivisionByZero, "#DIV/0!")]
    [InlineData("lifetimes", "Date,Count,Time", XLError.IncompatibleValue, "#VALUE!")]
    [InlineData("lifetimes", "Date,Time,Censored", XLError.NumberInvalid, "#NUM!")]
    [InlineData("estimate linear", "Module,Calls,Defects", XLError.NullValue, "#NULL!")]
    public void An_error_cell_is_a_bad_value_in_every_command(string command, string header, XLError error, string text)
    {
        using var book = new XLWorkbook();
        var sheet = Sheet(
            book,
            "Log",
            header,
            Enumerable
                .Range(5, 6)
                .Select(day =>
                    new object[] { $"2026-01-{day:00}", 1, header.EndsWith("ID", StringComparison.Ordinal) ? day : 1 }
                )
        );
        sheet.Cell("C4").Value = error;
        book.SaveAs(Files["log.xlsx"]);

        Refuses(
            $"line 4: cell C4 under '{header.Split(',')[2]}' holds the error {text}",
            [.. command.Split(' '), Files["log.xlsx"]]
        );
    }

    [Fact]
    public void An_error_cell_in_a_column_that_is_not_used_does_no_harm()
    {
        using var book = new XLWorkbook();
        Sheet(book, "Log", "ID,Created,Owner", Issues(4)).Cell("C3").Value = XLError.NoValueAvailable;
        book.SaveAs(Files["log.xlsx"]);

        Assert.Equal(4, (int)Json("forecast", Files["log.xlsx"])["data"]["failures"]);
    }

    [Fact]
    public void The_log_is_taken_before_a_summary_that_has_more_known_names()
    {
        using var book = new XLWorkbook();
        Sheet(
            book,
            "Summary",
            "Week,Defects,Cumulative,Test hours",
            Enumerable.Range(1, 3).Select(week => new object[] { week, 5, 5 * week, 8 })
        );
        Sheet(book, "Sheet2", "ID,Created", Issues(4));
        book.SaveAs(Files["log.xlsx"]);

        Assert.Equal(4, (int)Json("forecast", Files["log.xlsx"])["data"]["failures"]);
        Assert.Equal(15, (int)Json("forecast", Files["log.xlsx"], "--sheet", "1")["data"]["failures"]);
    }

    [Fact]
    public void The_sheet_of_bugs_is_taken_before_that_of_test_cases()
    {
        using var book = new XLWorkbook();
        Sheet(book, "Test cases", "ID,Date,Status,Priority", Issues(9));
        Sheet(book, "Bug log", "ID,Date", Issues(4));
        book.SaveAs(Files["log.xlsx"]);

        Assert.Equal(4, (int)Json("forecast", Files["log.xlsx"])["data"]["failures"]);
    }

    [Fact]
    public void Two_sheets_alike_need_a_choice()
    {
        using var book = new XLWorkbook();
        Sheet(book, "Web", "ID,Date", Issues(9));
        Sheet(book, "App", "ID,Date", Issues(4));
        book.SaveAs(Files["log.xlsx"]);

        Refuses("name 'Web' or 'App' with --sheet", "forecast", Files["log.xlsx"]);
    }

    private static IEnumerable<object[]> Issues(int count) =>
        Enumerable.Range(1, count).Select(day => new object[] { day, new DateTime(2026, 1, day) });

    private static IXLWorksheet Sheet(XLWorkbook book, string name, string header, IEnumerable<object[]> rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows.Prepend([.. header.Split(',')]).ToList());
        return sheet;
    }
}
