using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

public class SilenceTests
{
    private static readonly (int Day, int Count)[] FourADay = [.. Enumerable.Range(0, 600).Select(day => (day, 4))];

    [Theory]
    [InlineData(7, false)]
    [InlineData(14, false)]
    [InlineData(21, true)]
    [InlineData(61, true)]
    public void A_busy_tracker_may_be_quiet_for_a_holiday_and_no_longer(int silence, bool isTooLong) =>
        Assert.Equal(isTooLong, Silence.IsTooLong(FourADay, releases: 7, lastActive: 599, today: 599 + silence));

    // Three reports were to be expected, so none has a chance of about 8%.
    [Fact]
    public void A_slow_tracker_may_be_quiet_for_two_months() =>
        Assert.False(Silence.IsTooLong(Enumerable.Range(0, 31).Select(i => (20 * i, 1)), releases: 4, 600, today: 660));

    [Fact]
    public void A_campaign_that_ran_dry_may_be_quiet_for_ever()
    {
        var reports = MadeUpTrackers.Fading("", from: 0, count: 100, meanDelay: 10).Times.Select(day => ((int)day, 1));

        Assert.False(Silence.IsTooLong(reports, releases: 0, reports.Max().Item1, today: 1000));
    }

    [Fact]
    public void A_few_reports_do_not_show_that_it_ran_dry() =>
        Assert.True(Silence.IsTooLong([(0, 2), (3, 1), (20, 1)], releases: 1, lastActive: 20, today: 5000));

    [Fact]
    public void A_campaign_that_breaks_off_at_full_speed_may_not() =>
        Assert.True(Silence.IsTooLong(FourADay[..40], releases: 0, lastActive: 39, today: 100));

    [Fact]
    public void A_living_tracker_is_not_taken_to_run_dry_between_releases()
    {
        var reports = MadeUpTrackers.Team(earlier: 4, _ => 28).Releases.SelectMany(release => release.TimesBy(560));

        Assert.True(Silence.IsTooLong(reports.Select(day => ((int)day, 1)), releases: 5, lastActive: 560, today: 680));
    }

    [Fact]
    public void Testing_in_rounds_may_pause_as_long_as_before()
    {
        var rounds = FourADay[..300].Where(row => row.Day % 70 < 20);

        Assert.False(Silence.IsTooLong(rounds, releases: 0, lastActive: 299, today: 359));
    }
}
