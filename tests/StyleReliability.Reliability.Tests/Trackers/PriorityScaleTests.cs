using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Trackers;

public class PriorityScaleTests
{
    [Theory]
    [InlineData("Blocker,Critical,Major,Minor,Trivial")]
    [InlineData("Highest,High,Medium,Low,Lowest")]
    [InlineData("Immediate,Urgent,High,Normal,Low")]
    [InlineData("P0,P1,P2,P3")]
    [InlineData("1 - Critical,2 - High,3 - Medium,4 - Low")]
    [InlineData("priority: high,priority: low")]
    public void A_scale_is_ordered_gravest_first(string scale)
    {
        var names = scale.Split(',');

        Assert.Equal(names, names.Reverse().OrderBy(name => PriorityScale.RankOf(name).Value));
    }

    [Fact]
    public void A_placeholder_is_no_priority() => Assert.False(PriorityScale.IsSet("--"));

    [Fact]
    public void An_unknown_name_has_no_rank() => Assert.Null(PriorityScale.RankOf("Gold"));
}
