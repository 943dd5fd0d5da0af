using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reliability.Tests.Systems;

public class MeasuresTests : SystemTestBase
{
    private const string Parts =
        "a: { rate: 0.01, repair: 0.1, throughput: 30 }, b: { rate: 0.02, repair: 0.5, throughput: 10 }";
    private const double A = 0.1 / 0.11;
    private const double B = 0.5 / 0.52;

    [Fact]
    public void The_readiness_of_an_exponential_series_is_its_availability_times_its_reliability()
    {
        var result = Solve(Parts, "{ series: [a, b] }");

        Assert.Equal(A * B * Math.Exp(-1.5), result.Points[0].Readiness.Value, Digits);
    }

    // The integral of (1 + t/50)e^(−t/50) from 50 on, over the mean of a life and a repair.
    [Fact]
    public void The_readiness_of_a_part_that_ages_goes_by_the_life_it_has_left()
    {
        var result = Solve("a: { gamma: { shape: 2, scale: 50 }, repair: 0.1 }", "a");

        Assert.Equal(150 * Math.Exp(-1) / 110, result.Points[0].Readiness.Value, Digits);
    }

    // With 0 or 1 failed at the start, and repairs going on, it is c₁e^(s₁t) + c₂e^(s₂t), where s² + (3λ + μ)s + 2λ² = 0.
    // It starts at the availability, and falls at first by the frequency of failures.
    [Fact]
    public void The_readiness_of_a_pair_counts_the_repairs_on_the_way()
    {
        var (availability, frequency) = (1 - 1 / 121.0, 0.2 / 121);
        var fast = (-0.13 - Math.Sqrt(0.13 * 0.13 - 8e-4)) / 2;
        var slow = -0.13 - fast;
        var weight = (-frequency - fast * availability) / (slow - fast);

        var result = Solve(Parts, "{ copies: { of: a, count: 2 } }");

        Assert.Equal(
            weight * Math.Exp(50 * slow) + (availability - weight) * Math.Exp(50 * fast),
            result.Points[0].Readiness.Value,
            Digits
        );
    }

    [Fact]
    public void A_part_that_blocks_of_a_series_share_counts_once_for_the_readiness()
    {
        var result = Solve(Parts, "{ series: [a, { parallel: [a, b] }] }");

        Assert.Equal(A * Math.Exp(-0.5), result.Points[0].Readiness.Value, Digits);
    }

    [Fact]
    public void The_readiness_of_a_paused_series_starts_at_its_own_availability()
    {
        var result = Solve(Parts, "{ series: [a, b] }", "pauseWhenDown: true");

        Assert.Equal(Math.Exp(-1.5) / 1.14, result.Points[0].Readiness.Value, Digits);
    }

    [Fact]
    public void A_readiness_without_a_chain_is_simulated()
    {
        var result = Solve(
            "a: { weibull: { shape: 1, scale: 100 }, repair: 0.1 }, b: { rate: 1e9 }",
            "{ parallel: [a, b] }"
        );

        AssertWithin(A * Math.Exp(-0.5), result.Points[0].SimulatedReadiness);
    }

    [Fact]
    public void A_system_without_repairs_has_no_readiness()
    {
        var result = Solve("a: { rate: 0.01 }", "a");

        Assert.Null(result.Points[0].Readiness);
    }

    [Fact]
    public void Utilisation_counts_the_maintenance_for_each_failure()
    {
        var result = Solve(Parts, "a", "maintenance: 15");

        Assert.Equal(100 / (100 + 10 + 15.0), result.LongRun.Utilisation.Value, Digits);
    }

    [Fact]
    public void Maintenance_needs_a_repair() =>
        AssertRefused("line 4: 'maintenance' needs a system that is repaired", () =>
            Solve("a: { rate: 0.01 }", "a", "maintenance: 15")
        );

    [Fact]
    public void Throughput_adds_what_each_part_does_while_it_works()
    {
        var result = Solve(Parts, "{ parallel: [b, { copies: { of: a, count: 3 } }] }");

        Assert.Equal(10 * B + 3 * 30 * A, result.LongRun.Throughput.Value, Digits);
    }

    [Fact]
    public void A_cold_spare_does_no_work_while_it_waits()
    {
        var result = Solve(Parts, "{ copies: { of: a, count: 2, standby: cold } }");

        Assert.Equal(30 * 1.1 / 1.105, result.LongRun.Throughput.Value, Digits);
    }

    [Fact]
    public void No_work_is_done_in_a_pause()
    {
        var result = Solve(Parts, "{ series: [a, b] }", "pauseWhenDown: true");

        Assert.Equal(40 / 1.14, result.LongRun.Throughput.Value, Digits);
    }

    [Fact]
    public void A_model_without_throughputs_reports_none()
    {
        var result = Solve("a: { rate: 0.01, repair: 1 }", "a");

        Assert.Null(result.LongRun.Throughput);
        Assert.Null(result.LongRun.Utilisation);
    }

    // A pair's life is one of rate 2λ and then one of rate λ.
    [Theory]
    [InlineData("{ rate: 0.01 }", "a", 100)]
    [InlineData("{ rate: 0.01 }", "{ copies: { of: a, count: 2 } }", 111.80339887)]
    [InlineData("{ rate: 0.01 }", "{ copies: { of: a, count: 4, standby: cold } }", 200)]
    [InlineData("{ normal: { mean: 10000, sd: 1 } }", "a", 1)]
    [InlineData("{ gamma: { shape: 0.25, scale: 8 } }", "a", 4)]
    [InlineData("{ lognormal: { mu: 0, sigma: 1 } }", "a", 2.16119742)]
    public void The_spread_of_the_life_is_its_standard_deviation(string law, string system, double expected) =>
        Assert.Equal(1, Solve($"a: {law}", system).StandardDeviation.Value / expected, 1e-6);

    [Fact]
    public void A_gain_is_over_the_first_model()
    {
        var single = RequestFor(Parts, "a");
        var results = SystemRun.Run(
            single with
            {
                Paths = [.. single.Paths, .. RequestFor(Parts, "{ copies: { of: a, count: 2 } }").Paths],
            },
            SilentTerminal
        );

        var gain = results.GainOf(results.All[1]);

        Assert.Equal(1.5, gain.Mttf.Value, Digits);
        Assert.Equal(2 - Math.Exp(-0.5), gain.Points[0].Reliability, Digits);
        Assert.Equal(1 - Math.Exp(-0.5), gain.Points[0].Unreliability, Digits);
    }

    // One of each gives 0.72. At a cost of 5, three of b give 0.8928, and two of a give only 0.792.
    [Theory]
    [InlineData(null, 6.0)]
    [InlineData(0.95, null)]
    public void The_front_has_the_best_plan_for_each_cost_up_to_the_optimum(double? target, double? budget)
    {
        var request = RequestFor(
            "a: { reliability: 0.9, cost: 2 }, b: { reliability: 0.8, cost: 1 }",
            "{ series: [a, b] }"
        );

        var best = SystemRun
            .Run(request with { Optimize = true, MinReliability = target, Budget = budget }, SilentTerminal)
            .All[0]
            .Allocation;

        Assert.Equal(
            [(3, 0.72), (4, 0.864), (5, 0.8928), (6, 0.9504)],
            best.Front.Select(plan => (plan.Cost, Math.Round(plan.Achieved, 9)))
        );
    }
}
