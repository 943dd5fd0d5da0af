using System.Globalization;
using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class WrittenDateTests
{
    [Theory]
    [InlineData("02/out/26", "2026-10-02")]
    [InlineData("5 января 2026 г.", "2026-01-05")]
    [InlineData("3. März 2026", "2026-03-03")]
    [InlineData("14/juil./26 9:05", "2026-07-14")]
    [InlineData("mar., 6 ene. 2026", "2026-01-06")]
    [InlineData("Mon Jan 5 14:13:00 2026 +0100", "2026-01-05")]
    [InlineData("2026年1月5日", "2026-01-05")]
    [InlineData("05-Jan-2026", "2026-01-05")]
    [InlineData("27-03-2026", "2026-03-27")]
    [InlineData("46027", "2026-01-05")]
    [InlineData("1767225600", "2026-01-01")]
    [InlineData("1767225599.5", "2025-12-31")]
    [InlineData("1767225600000", "2026-01-01")]
    [InlineData("1767225600000000", "2026-01-01")]
    [InlineData("04/3月/26 4:10 午後", "2026-03-04")]
    [InlineData("04/十一月/26 4:10 下午", "2026-11-04")]
    [InlineData("Mon Jan 05 2026 10:00:00 GMT+0000 (GMT)", "2026-01-05")]
    public void Dates_are_read_as_written(string text, string day) =>
        Assert.Equal(DateOnly.Parse(day, CultureInfo.InvariantCulture), WrittenDate.ParseCell(text).DayFirst);

    [Theory]
    [InlineData("2025031310")]
    [InlineData("123456789")]
    [InlineData("1.76723E+12")]
    public void A_number_that_is_no_plausible_Unix_time_is_no_date(string text) =>
        Assert.False(WrittenDate.ParseCell(text).IsDate);

    [Fact]
    public void A_Unix_time_is_a_date_only_in_a_column_of_dates() =>
        Assert.False(WrittenDate.Parse("1767225600").IsDate);
}
