using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

public class FailureLogTests
{
    [Fact]
    public void Failures_of_a_period_without_time_go_to_the_next_or_else_the_last() =>
        Assert.Equal(
            [new(2, 4), new(3, 7)],
            FailureLog.FromPeriods([new(0, 1), new(2, 3), new(3, 2), new(0, 5)]).Intervals
        );

    [Theory]
    [InlineData(1, 0, Layout.Time)]
    [InlineData(1, 1, Layout.Time)]
    [InlineData(1, 2, Layout.Grouped)]
    [InlineData(0, 1, Layout.Grouped)]
    public void Rows_of_one_failure_each_are_failure_times(int first, int last, Layout layout) =>
        Assert.Equal(layout, FailureLog.FromIntervals([new(1, first), new(1, 1), new(1, last)]).Layout);

    [Fact]
    public void Failure_times_are_cut_anywhere_and_periods_at_their_ends()
    {
        Assert.Equal([new(2, 1), new(1.5, 0)], FailureLog.FromGaps([2, 3]).Until(3.5).Intervals);
        Assert.Equal([new(2, 1)], FailureLog.FromGaps([2, 3]).Until(2).Intervals);
        Assert.Equal([new(2, 1), new(3, 1)], FailureLog.FromGaps([2, 3]).Until(9).Intervals);
        Assert.Equal([new Interval(1, 4)], FailureLog.FromCounts([4, 6]).Until(1.5).Intervals);
        Assert.Null(FailureLog.FromCounts([4, 6]).Until(0.5));
    }

    [Fact]
    public void A_periods_failures_are_spread_evenly_and_failure_times_are_not()
    {
        Assert.Equal(4 + 6 * 0.25, FailureLog.FromPeriods([new(1, 4), new(2, 6)]).FailuresBy(1.5));
        Assert.Equal(1, FailureLog.FromGaps([2, 3], quietTime: 4).FailuresBy(4.9));
    }
}
