using ClosedXML.Excel;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Input.Tests.Tables;

public class WorkbookRowsTests : TableTestBase
{
    [Theory]
    [InlineData(XLError.NoValueAvailable, "#N/A")]
    [InlineData(XLError.CellReference, "#REF!")]
    [InlineData(XLError.NameNotRecognized, "#NAME?")]
    [InlineData(XLError.DivisionByZero, "#DIV/0!")]
    [InlineData(XLError.IncompatibleValue, "#VALUE!")]
    [InlineData(XLError.NumberInvalid, "#NUM!")]
    [InlineData(XLError.NullValue, "#NULL!")]
    public void An_error_cell_in_a_needed_column_is_refused_with_its_place(XLError error, string text)
    {
        using var book = new XLWorkbook();
        AddSheet(book, "Log", "ID,Created,Status", Issues(4)).Cell("C4").Value = error;
        using var table = OpenAsLog(book);

        var refusal = Assert.Throws<InputException>(() => table.Rows(needed: 2).ToList());

        Assert.Contains($"line 4: cell C4 under 'Status' holds the error {text}", refusal.Message);
    }

    [Fact]
    public void An_error_cell_in_a_column_that_is_not_needed_does_no_harm()
    {
        using var book = new XLWorkbook();
        AddSheet(book, "Log", "ID,Created,Owner", Issues(4)).Cell("C3").Value = XLError.NoValueAvailable;

        using var table = OpenAsLog(book);

        Assert.Equal(4, table.Rows(needed: [0, 1]).Count());
    }

    [Fact]
    public void The_log_is_taken_before_a_summary_that_has_more_known_names()
    {
        using var book = SummaryAndLog();

        using var table = OpenAsLog(book);

        Assert.Equal(["ID", "Created"], table.Header);
        Assert.Equal(4, table.Rows().Count());
    }

    [Fact]
    public void A_sheet_can_be_chosen_by_its_number()
    {
        using var book = SummaryAndLog();

        using var table = OpenAsLog(book, sheet: "1");

        var defects = NumberColumn.Read(table, [.. table.Rows()], column: 1);
        Assert.Equal(15, defects.Sum());
    }

    [Fact]
    public void The_sheet_of_bugs_is_taken_before_that_of_test_cases()
    {
        using var book = new XLWorkbook();
        AddSheet(book, "Test cases", "ID,Date,Status,Priority", Issues(9));
        AddSheet(book, "Bug log", "ID,Date", Issues(4));

        using var table = OpenAsLog(book);

        Assert.Equal(4, table.Rows().Count());
    }

    [Fact]
    public void Two_sheets_alike_need_a_choice()
    {
        using var book = new XLWorkbook();
        AddSheet(book, "Web", "ID,Date", Issues(9));
        AddSheet(book, "App", "ID,Date", Issues(4));

        var refusal = Assert.Throws<InputException>(() => OpenAsLog(book));

        Assert.Contains("name 'Web' or 'App' with --sheet", refusal.Message);
    }

    [Fact]
    public void The_choice_lists_sheets_of_another_shape_too()
    {
        using var book = new XLWorkbook();
        AddSheet(
            book,
            "Pump",
            "FN,IF",
            [
                [1, 3],
                [2, 6],
            ]
        );
        AddSheet(
            book,
            "Valve",
            "T,FC,CFC",
            [
                [1, 9, 9],
                [2, 7, 16],
            ]
        );
        AddSheet(
            book,
            "Meter",
            "T,FC,CFC",
            [
                [1, 8, 8],
                [2, 4, 12],
            ]
        );

        var refusal = Assert.Throws<InputException>(() => OpenAsLog(book));

        Assert.Contains("name 'Pump', 'Valve' or 'Meter' with --sheet", refusal.Message);
    }

    internal static IEnumerable<object[]> Issues(int count) =>
        Enumerable.Range(1, count).Select(day => new object[] { day, new DateTime(2026, 1, day) });

    internal static IXLWorksheet AddSheet(XLWorkbook book, string name, string header, IEnumerable<object[]> rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows.Prepend([.. header.Split(',')]).ToList());
        return sheet;
    }

    private static XLWorkbook SummaryAndLog()
    {
        var book = new XLWorkbook();
        var weeks = Enumerable.Range(1, 3).Select(week => new object[] { week, 5, 5 * week, 8 });
        AddSheet(book, "Summary", "Week,Defects,Cumulative,Test hours", weeks);
        AddSheet(book, "Sheet2", "ID,Created", Issues(4));
        return book;
    }

    private Table OpenAsLog(XLWorkbook book, string sheet = null)
    {
        book.SaveAs(Files["log.xlsx"]);
        return new(Files["log.xlsx"], LogColumns.Hints(new(Defaults)), Defaults with { Sheet = sheet });
    }
}
