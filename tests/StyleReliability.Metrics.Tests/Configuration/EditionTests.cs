namespace StyleReliability.Metrics.Tests.Configuration;

public class EditionTests
{
    [Fact]
    public void The_current_edition_has_every_capability() =>
        Assert.All(Enum.GetValues<Capability>(), capability => Assert.True(Edition.Current.Has(capability)));

    // A capability that no edition lists would count against every old baseline.
    [Fact]
    public void Every_capability_is_listed_under_a_later_edition_than_the_first() =>
        Assert.All(Enum.GetValues<Capability>(), capability => Assert.False(Edition.First.Has(capability)));

    [Fact]
    public void An_edition_after_the_current_one_is_unknown() => Assert.Null(Edition.Find(Edition.Current.Number + 1));
}
