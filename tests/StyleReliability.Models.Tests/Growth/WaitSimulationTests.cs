using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

public class WaitSimulationTests
{
    // The futures turn evenly between 0 and 100, and a step is at most a tenth of the time so far.
    [Fact]
    public void The_wait_is_the_median_of_the_futures_with_their_range()
    {
        var (median, low, high) = WaitSimulation
            .Run((rank, _) => (_, to) => to >= 100 * rank, evidence: 100, confidence: 0.9)
            .Value;

        Assert.InRange(median, 47.5, 52.5);
        Assert.InRange(low, 3.9, 5);
        Assert.InRange(high, 95, 106);
    }

    [Fact]
    public void A_median_past_three_times_the_log_is_not_in_sight()
    {
        Assert.Null(WaitSimulation.Run((_, _) => (_, to) => to > 300, evidence: 100, confidence: 0.9));
        Assert.Equal(
            300,
            WaitSimulation.Run((_, _) => (_, to) => to >= 300, evidence: 100, confidence: 0.9).Value.High
        );
    }

    [Fact]
    public void The_range_has_no_end_where_many_futures_never_turn() =>
        Assert.Equal(
            double.PositiveInfinity,
            WaitSimulation.Run((rank, _) => (_, _) => rank < 0.8, evidence: 100, confidence: 0.9).Value.High
        );
}
