using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class LogOptionsTests : FileTestBase
{
    [Fact]
    public void A_typed_date_that_can_be_read_two_ways_is_refused() =>
        AssertRefused("give a date such as 2026-03-27, or 'today'", () =>
            LogOptions.ParseDay(new("--until", "03/04/2026"), order: null)
        );

    [Theory]
    [InlineData("dmy", 4, 3)]
    [InlineData("mdy", 3, 4)]
    public void An_order_settles_a_typed_date(string order, int month, int day) =>
        Assert.Equal(new DateOnly(2026, month, day), LogOptions.ParseDay(new("--until", "03/04/2026"), order));
}
