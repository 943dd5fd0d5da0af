using StyleReliability.Models.Trackers;
using static StyleReliability.Models.Tests.Trackers.MadeUpTrackers;

namespace StyleReliability.Models.Tests.Trackers;

public class OwnHistoryTests
{
    // The variance is (0 + 1) / (3 + 1), so the level is −3 / 3.25.
    [Fact]
    public void Errors_that_agree_are_believed_almost_whole()
    {
        var effect = TeamEffect.Estimate(new WeightedErrors().Add(-1, weight: 1).Add(-1, weight: 2));

        Assert.Equal(new(-3 / 3.25, Math.Log(0.25), 0.25 / 3.25), effect);
    }

    // The variance is (8 + 1) / (2 + 1), so the level is −2 / 5.
    [Fact]
    public void Errors_that_scatter_are_shrunk() =>
        Assert.Equal(
            new(-0.4, Math.Log(3), 0.6),
            TeamEffect.Estimate(new WeightedErrors().Add(-3, weight: 1).Add(1, weight: 1))
        );

    [Fact]
    public void No_errors_teach_nothing() => Assert.Equal(TeamEffect.Unknown, TeamEffect.Estimate(new()));

    [Fact]
    public void A_level_beyond_any_real_tracker_is_capped() =>
        Assert.Equal(-1.5, TeamEffect.Estimate(new WeightedErrors().Add(-9, weight: 50)).Level);

    // Each earlier release got 3 more reports from this age on.
    [Fact]
    public void A_steady_team_earns_a_narrow_range()
    {
        var toCome = Team(earlier: 8, _ => 28).Forecast("last").ToCome(0.9);

        Assert.InRange(3, toCome.Low, toCome.High);
        Assert.InRange(toCome.High, 0, 30);
    }

    [Fact]
    public void A_first_release_gets_a_wide_one() =>
        Assert.True(Team(earlier: 0, _ => 28).Forecast("last").ToCome(0.9).High > 100);

    [Fact]
    public void An_erratic_team_gets_a_wider_one_than_a_steady_team()
    {
        static double Span(ReleaseHistory team) =>
            team.Forecast("last").Intensity(0.9) is var rate ? rate.High / rate.Low : 0;

        Assert.True(Span(Team(earlier: 8, i => i % 2 == 0 ? 10 : 150)) > Span(Team(earlier: 8, _ => 28)));
    }

    [Fact]
    public void Earlier_releases_with_long_tails_raise_the_count() =>
        Assert.True(
            Team(earlier: 8, _ => 200).Forecast("last").MedianTotal
                > 2 * Team(earlier: 8, _ => 28).Forecast("last").MedianTotal
        );

    [Fact]
    public void Nothing_is_learnt_from_reports_after_today()
    {
        var whole = Team(earlier: 8, _ => 28);
        var exported = whole.Releases.Take(6).Select(release => new Release(release.Name, release.TimesBy(650)));

        Assert.Equal(
            new ReleaseHistory(exported, today: 650).Forecast("5.0").MedianTotal,
            whole.Until(650).Forecast("5.0").MedianTotal,
            9
        );
    }
}
