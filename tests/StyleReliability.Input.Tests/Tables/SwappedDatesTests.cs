using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class SwappedDatesTests : TableTestBase
{
    [Fact]
    public void Days_that_a_US_spreadsheet_took_for_months_are_swapped_back()
    {
        var (days, notes) = ReadDates("28/04/2025", "29/04/2025", "2025-08-05", "2025-09-05");

        Assert.Equal(["2025-04-28", "2025-04-29", "2025-05-08", "2025-05-09"], days);
        Assert.Contains("line 4 is read as 8 May 2025, not 5 Aug 2025", Assert.Single(notes));
    }

    [Fact]
    public void Months_that_a_European_spreadsheet_took_for_days_are_swapped_back() =>
        Assert.Equal(["2025-04-28", "2025-05-08"], ReadDates("04/28/2025", "2025-08-05").Days);

    [Fact]
    public void True_dates_that_fit_their_neighbours_stay()
    {
        var (days, notes) = ReadDates("28/04/2025", "29/04/2025", "2025-05-08");

        Assert.Equal("2025-05-08", days[2]);
        Assert.Empty(notes);
    }

    [Fact]
    public void One_true_date_after_the_twelfth_shows_that_none_was_swapped() =>
        Assert.Equal("2025-08-05", ReadDates("28/04/2025", "2025-08-05", "2025-04-30").Days[1]);

    [Fact]
    public void One_text_that_a_spreadsheet_could_have_read_shows_that_none_was_swapped() =>
        Assert.Equal("2025-08-05", ReadDates("28/04/2025", "2025-08-05", "09/05/2025").Days[1]);

    [Fact]
    public void Many_dates_none_of_them_after_the_twelfth_are_swapped_back_in_any_order()
    {
        // As read, the rows jump by five months each, and swapped by six.
        string[] pair = ["2025-03-02", "2025-08-08"];

        var (days, _) = ReadDates(["28/04/2025", .. pair, .. pair, .. pair, .. pair]);

        Assert.Equal("2025-02-03", days[1]);
    }

    private (string[] Days, string[] Notes) ReadDates(params string[] dates)
    {
        using var table = Open($"Created\n{string.Join('\n', dates)}");
        var days = DateColumn.Read(table, [.. table.Rows()], column: 0);
        return ([.. days.Select(day => $"{day:yyyy-MM-dd}")], [.. table.Notes]);
    }
}
