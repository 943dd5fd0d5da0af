using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

public class BacklogForecastTests
{
    private const double Today = 5000;

    private static readonly ReleaseForecast NoArrivals = new(
        new(Seen: 1, Short: 0, Medium: 0, Long: 0, Age: 0, Quiet: 1000),
        _ => new(LogRate: -20, LogTotal: -15, RateSigma: 1, TotalSigma: 1),
        evidence: 1000,
        day: 1
    );

    // Ten reports a day, each fixed after a time whose law is exponential with a mean of 100 days.
    private static readonly FixHazard OnePercentADay = HazardOf(i => -100 * Math.Log(1 - (i * 0.6180339887 + 0.5) % 1));

    [Fact]
    public void A_steady_hazard_is_found_at_every_age()
    {
        Assert.Equal(0.9, OnePercentADay.Between(0, 90), tolerance: 0.05);
        Assert.Equal(0.9, OnePercentADay.Between(100, 190), tolerance: 0.05);
    }

    [Fact]
    public void Defects_that_were_passed_over_are_seldom_fixed()
    {
        var hazard = HazardOf(i => i % 2 == 0 ? 1 : null);

        // From the age of 1 to 3 days, there is one fix for each 0.5 + 2 days.
        Assert.Equal(2 / 2.5, hazard.Between(0, 3), tolerance: 0.02);
        Assert.InRange(hazard.Between(100, 190), 0, 0.001);
    }

    [Fact]
    public void Fixes_before_the_last_year_or_after_today_say_nothing()
    {
        DefectLife[] recent = [new(4900, 4910), new(4950, null)];

        var withOthers = new FixHazard([new(0, 1), recent[0], new(4950, Today + 1), new(Today + 1, Today + 2)], Today);

        Assert.Equal(new FixHazard(recent, Today).Between(0, 1000), withOthers.Between(0, 1000));
    }

    // SciPy gives 41 (8 to 73) for a binomial law with a chance of exp(−0.9·speed).
    [Fact]
    public void Open_defects_dwindle_by_the_hazard_times_an_uncertain_speed()
    {
        var open = new BacklogForecast(OnePercentADay, Enumerable.Repeat(100.0, 100), NoArrivals, day: 1).OpenAfter(
            90,
            0.9
        );

        Assert.Equal(41, open.Value, tolerance: 2);
        Assert.Equal(8, open.Low, tolerance: 2);
        Assert.Equal(73, open.High, tolerance: 2);
    }

    // 2·100·(1 − exp(−0.9)) = 119.
    [Fact]
    public void New_defects_add_those_that_are_not_fixed_in_time() =>
        Assert.InRange(new BacklogForecast(OnePercentADay, [], Arriving(2), day: 1).OpenAfter(90, 0.9).Value, 103, 125);

    // Over 180 days the attention averages ln 2, and 100·exp(−1.8 ln 2) = 29.
    [Fact]
    public void A_release_gets_less_attention_as_time_goes_on()
    {
        var forecast = new BacklogForecast(OnePercentADay, Enumerable.Repeat(30.0, 100), NoArrivals, day: 1)
        {
            IsOfRelease = true,
        };

        Assert.Equal(29, forecast.OpenAfter(180, 0.9).Value, tolerance: 2);
    }

    // The median life is 100 ln 2 = 69 days.
    [Fact]
    public void One_open_defect_clears_after_its_median_life() =>
        Assert.InRange(
            new BacklogForecast(OnePercentADay, [10], NoArrivals, day: 1).TimeTo(0, 1000, 0.9).Value.Value,
            60,
            76
        );

    [Fact]
    public void A_backlog_never_clears_while_new_defects_keep_coming() =>
        Assert.Null(new BacklogForecast(OnePercentADay, [10], Arriving(2), day: 1).TimeTo(0, 1000, 0.9));

    [Fact]
    public void Nor_where_old_defects_are_never_fixed() =>
        Assert.Null(
            new BacklogForecast(HazardOf(i => i % 2 == 0 ? 1 : null), [50], NoArrivals, day: 1).TimeTo(0, 1000, 0.9)
        );

    [Fact]
    public void A_backlog_within_the_limit_needs_no_time() =>
        Assert.Equal(
            new(0, 0, 0),
            new BacklogForecast(OnePercentADay, [1, 2], Arriving(2), day: 1).TimeTo(2, 1000, 0.9)
        );

    private static TrackerForecast Arriving(int perDay) => new(FailureLog.FromCounts(Enumerable.Repeat(perDay, 720)));

    private static FixHazard HazardOf(Func<int, double?> lifeOf) =>
        new(Enumerable.Range(30_000, 20_000).Select(i => new DefectLife(i / 10, i / 10 + lifeOf(i))), Today);
}
