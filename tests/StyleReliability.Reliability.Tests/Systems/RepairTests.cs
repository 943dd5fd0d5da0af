using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Systems;
using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reliability.Tests.Systems;

public class RepairTests : SystemTestBase
{
    // The mean repairs are e^1.125 and 4.
    private const string AnyLaws =
        "a: { weibull: { shape: 1, scale: 100 }, repair: { lognormal: { mu: 1, sigma: 0.5 } } }, b: { rate: 0.02, repair: { gamma: { shape: 2, scale: 2 } } }";
    private const string Exponential =
        "a: { rate: 0.1, repair: 1 }, b: { rate: 0.2, repair: 0.5 }, c: { rate: 0.1, repair: 1 }";
    private const string Pause = "pauseWhenDown: true";

    private static readonly double MeanRepair = Math.Exp(1.125);

    [Fact]
    public void The_long_run_depends_only_on_the_mean_repair()
    {
        var result = Solve(AnyLaws, "{ series: [a, b] }");

        Assert.Equal(100 / (100 + MeanRepair) * 50 / 54, result.Steady.Value.Chance.Works, Digits);
        Assert.NotNull(result.Points[0].SimulatedAvailability);
    }

    [Fact]
    public void A_repair_may_be_written_as_an_exponential_law()
    {
        var result = Solve("a: { rate: 0.1, repair: { exponential: { rate: 1 } } }", "a");

        Assert.True(result.IsExact);
        Assert.Equal(1 / 1.1, result.Steady.Value.Chance.Works, Digits);
    }

    [Fact]
    public void Spares_with_a_crew_each_depend_only_on_the_mean_repair()
    {
        var result = Solve(AnyLaws, "{ copies: { of: b, count: 2, standby: cold } }");

        Assert.True(result.LongRun.IsExact);
        Assert.Equal(1.08 / (1.08 + 0.0032), result.Steady.Value.Chance.Works, Digits);
        Assert.Equal(Math.Exp(-1) * 2, result.Points[0].Reliability.Works, Digits);
    }

    // A = 1 / (g + λ · mean repair), where g = 1 / 1.25² is the chance that a repair ends before the other copy fails.
    [Fact]
    public void Spares_that_share_a_crew_are_simulated()
    {
        var result = Solve(
            "a: { rate: 0.1, repair: { gamma: { shape: 2, scale: 2.5 } } }",
            "{ copies: { of: a, count: 2, standby: cold, crews: 1 } }"
        );

        Assert.False(result.LongRun.IsExact);
        AssertWithin(1 / (0.64 + 0.5), result.LongRun.Simulation.Availability);
        Assert.Equal(result.LongRun.Simulation.Availability.Value.Value, result.Steady.Value.Chance.Works);
    }

    [Fact]
    public void An_outage_of_one_part_ends_as_its_repair_does()
    {
        var result = Solve("a: { rate: 0.01, repair: { weibull: { shape: 2, scale: 100 } } }", "a");

        Assert.Equal(1 - Math.Exp(-0.25), result.Points[0].Recovery.Value, Digits);
    }

    [Fact]
    public void Outages_that_overlap_have_no_known_recovery()
    {
        var result = Solve(AnyLaws, "{ parallel: [a, b] }");

        Assert.Null(result.Points[0].Recovery);
    }

    [Fact]
    public void A_paused_series_adds_its_shares_of_downtime()
    {
        var result = Solve(AnyLaws, "{ series: [a, b] }", Pause);

        Assert.Equal(1 / (1 + MeanRepair / 100 + 0.08), result.Steady.Value.Chance.Works, Digits);
        Assert.Equal((MeanRepair / 100 + 0.08) / 0.03, result.LongRun.MeanDowntime.Value, Digits);
    }

    // With equal repair rates it is one part.
    [Fact]
    public void A_paused_series_of_exponential_parts_is_exact_at_any_time()
    {
        var result = Solve(
            "a: { rate: 0.01, repair: 0.02 }, b: { rate: 0.02, repair: 0.02 }",
            "{ series: [a, b] }",
            Pause
        );

        Assert.True(result.IsExact);
        Assert.Equal(0.4 + 0.6 * Math.Exp(-2.5), result.Points[0].Availability.Value.Works, Digits);
    }

    // The weights of 0, 1 and 2 failed are 1, 3ρ and 3ρ².
    [Fact]
    public void A_paused_vote_never_loses_its_last_part()
    {
        var result = Solve(Exponential, "{ copies: { of: a, count: 3, need: 2 } }", Pause);

        Assert.Equal(1.3 / (1.3 + 0.03), result.Steady.Value.Chance.Works, Digits);
    }

    [Fact]
    public void A_pause_changes_nothing_where_all_parts_are_down_anyway()
    {
        var result = Solve(Exponential, "{ parallel: [a, b] }", Pause);

        Assert.Equal(1 - 0.1 / 1.1 * 0.2 / 0.7, result.Steady.Value.Chance.Works, Digits);
    }

    [Fact]
    public void A_pause_does_not_change_the_reliability()
    {
        var result = Solve(Exponential, "{ series: [a, b] }", Pause);

        Assert.Equal(1 / 0.3, result.Mttf.Value, Digits);
    }

    [Fact]
    public void A_paused_series_with_a_part_that_may_never_work_has_that_share()
    {
        var result = Solve(Exponential + ", d: { reliability: 0.9 }", "{ series: [a, d] }", Pause);

        Assert.Equal(0.9 / 1.1, result.Steady.Value.Chance.Works, Digits);
    }

    [Fact]
    public void A_pause_is_true_or_false() =>
        AssertRefused("line 4: 'often' is neither true nor false", () =>
            Solve(Exponential, "a", "pauseWhenDown: often")
        );

    [Fact]
    public void A_repair_has_one_law() =>
        AssertRefused("line 2: 'repair' is a rate, which is 1 over the mean time, or exactly one of", () =>
            Solve("a: { rate: 1, repair: { rate: 1, rayleigh: { sigma: 1 } } }", "a")
        );

    [Fact]
    public void A_repair_has_no_fixed_reliability() =>
        AssertRefused("line 2: 'repair' is a rate", () => Solve("a: { rate: 1, repair: { reliability: 0.9 } }", "a"));

    // Each history has some 17,000 events.
    [Fact]
    public void Long_histories_get_fewer_runs()
    {
        var part = new Component("a", LifeDistribution.Exponential(0.1))
        {
            Repair = LifeDistribution.Lognormal(-2, 0.5),
        };

        Assert.InRange(Simulation.AffordableRuns(new(part), [87_600]), 100, 2000);
    }

    // One crew and one cold spare give E[life] / E[max(life, repair)]. The figure is from 20 million draws in R.
    [Fact]
    public void A_cold_spare_that_ages_gets_the_long_run_of_its_renewal_cycle()
    {
        var result = Solve(
            "a: { normal: { mean: 1500, sd: 700 }, repair: { lognormal: { mu: 5, sigma: 0.5 } } }",
            "{ copies: { of: a, count: 2, standby: cold, crews: 1 } }"
        );

        AssertWithin(0.999065, result.LongRun.Simulation.Availability);
    }

    [Fact]
    public void Many_cold_blocks_get_a_long_run()
    {
        var request = RequestFor(
            "a: { rate: 0.001, repair: 0.1 }, b: { rate: 0.002, repair: 0.05 }, c: { rate: 0.0001, repair: 0.02 }",
            "{ copies: { of: { series: [a, b, c] }, count: 10, need: 8, standby: cold } }"
        );

        var result = SystemRun.Run(request with { Runs = 100 }, SilentTerminal).All[0];

        // A block is one part with ρ = 0.055. The weights of 0 to 10 failed grow by ρ times those that run, over those in repair.
        List<double> weights = [1];
        for (var failed = 1; failed <= 10; failed++)
            weights.Add(weights[^1] * 0.055 * Math.Min(8, 11 - failed) / failed);
        AssertWithin(weights.Take(3).Sum() / weights.Sum(), result.LongRun.Simulation.Availability);
    }

    [Fact]
    public void Crews_are_not_optimised_under_a_pause() =>
        AssertRefused("remove 'pauseWhenDown'", () =>
            SystemRun.Run(
                RequestFor(Exponential, "a", Pause) with
                {
                    Optimize = true,
                    MinAvailability = 0.99,
                },
                SilentTerminal
            )
        );
}
