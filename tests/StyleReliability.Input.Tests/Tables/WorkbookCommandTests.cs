using ClosedXML.Excel;
using static StyleReliability.Input.Tests.Tables.WorkbookRowsTests;

namespace StyleReliability.Input.Tests.Tables;

/// <summary>Each command tells the table which columns it needs, and which sheet the user chose.</summary>
public class WorkbookCommandTests : ToolTests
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
        var sheet = AddSheet(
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
        AddSheet(book, "Log", "ID,Created,Owner", Issues(4)).Cell("C3").Value = XLError.NoValueAvailable;
        book.SaveAs(Files["log.xlsx"]);

        Assert.Equal(4, (int)Json("forecast", Files["log.xlsx"])["data"]["failures"]);
    }

    [Fact]
    public void The_sheet_option_chooses_the_sheet()
    {
        using var book = new XLWorkbook();
        AddSheet(book, "Web", "ID,Date", Issues(9));
        AddSheet(book, "App", "ID,Date", Issues(4));
        book.SaveAs(Files["log.xlsx"]);

        Assert.Equal(4, (int)Json("forecast", Files["log.xlsx"], "--sheet", "App")["data"]["failures"]);
    }
}
