using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class CalendarTests
{
    private static readonly DateOnly First = new(2026, 3, 2);

    // Three days of 2, 4 and 6 test hours.
    private static readonly Calendar Hours = new(First, First.AddDays(2), day => 2 * (day.Day - 1));

    [Theory]
    [InlineData(1, -0.5)]
    [InlineData(2, 0)]
    [InlineData(3, 0.25)]
    [InlineData(9, 1.5)]
    [InlineData(12, 2)]
    [InlineData(20, 4)]
    public void A_time_falls_in_its_day_and_past_the_end_in_average_ones(double hours, double days) =>
        Assert.Equal(First.DayNumber + days, Hours.DayNumberAt(hours));

    [Theory]
    [InlineData(-2, -4)]
    [InlineData(-1, 0)]
    [InlineData(0, 2)]
    [InlineData(2, 12)]
    [InlineData(4, 20)]
    public void A_day_ends_at_the_sum_of_the_hours(int days, double hours) =>
        Assert.Equal(hours, Hours.TimeOf(First.AddDays(days)));
}
