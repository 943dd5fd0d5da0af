using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Syntax;

public class IntervalIndexTests
{
    [Fact]
    public void The_last_interval_that_holds_a_point_is_found_and_its_end_is_outside()
    {
        var index = new IntervalIndex([(1, 7), (2, 4), (5, 5), (6, 8), (3, 5)]);

        Assert.Equal([-1, 0, 1, 4, 4, 0, 3, 3, -1], Enumerable.Range(0, 9).Select(index.LastHolding));
    }
}
