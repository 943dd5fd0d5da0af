namespace StyleReliability.Reliability.Tests.Systems;

public class SparesTests : SystemTestBase
{
    private const string Parts =
        "a: { rate: 0.01 }, b: { rate: 0.02 }, c: { rate: 0.03 }, switch: { reliability: 0.9 }";
    private const string Repaired = "a: { rate: 0.1, repair: 1 }, b: { rate: 0.1, repair: 1 }";

    // R = (λ₂e^(−λ₁t) − λ₁e^(−λ₂t)) / (λ₂ − λ₁).
    [Fact]
    public void Unlike_spares_add_their_lives()
    {
        var result = Solve(Parts, "{ standby: [a, b] }");

        Assert.True(result.IsExact);
        Assert.Equal(2 * Math.Exp(-0.5) - Math.Exp(-1), result.Points[0].Reliability.Works, Digits);
        Assert.Equal(150, result.Mttf.Value, Digits);
        Assert.Equal(Math.Sqrt(100 * 100 + 50 * 50), result.StandardDeviation.Value, Digits);
        Assert.Equal(1, result.FaultsTolerated);
    }

    [Fact]
    public void A_spare_may_be_a_block()
    {
        var result = Solve(Parts, "{ standby: [c, { parallel: [a, b] }] }");

        Assert.Equal(1 / 0.03 + (100 + 50 - 1 / 0.03), result.Mttf.Value, Digits);
        Assert.Equal(2, result.FaultsTolerated);
    }

    // R = e^(−λt)(1 + pλt).
    [Fact]
    public void A_switch_that_may_stick_stands_in_series_with_its_spare()
    {
        var result = Solve(Parts, "{ standby: [c, { series: [switch, a, b] }] }");

        Assert.Equal(Math.Exp(-1.5) * (1 + 0.9 * 1.5), result.Points[0].Reliability.Works, Digits);
    }

    [Fact]
    public void The_first_block_may_be_dead_from_the_start()
    {
        var result = Solve(Parts, "{ standby: [{ series: [switch, a] }, b] }");

        Assert.Equal(0.9 * 100 + 50, result.Mttf.Value, Digits);
    }

    // The sum is a gamma life of shape 5.
    [Fact]
    public void Spares_that_age_are_simulated_and_have_an_exact_mean()
    {
        var result = Solve(
            "a: { gamma: { shape: 2, scale: 10 } }, b: { gamma: { shape: 3, scale: 10 } }",
            "{ standby: [a, b] }"
        );

        Assert.False(result.IsExact);
        AssertWithin(Math.Exp(-5) * (1 + 5 + 12.5 + 125 / 6.0 + 625 / 24.0), result.Points[0].SimulatedReliability);
        Assert.Equal(50, result.Mttf.Value, 1e-5);
        Assert.Equal(Math.Sqrt(500), result.StandardDeviation.Value, 1e-5);
        AssertWithin(Math.Sqrt(500), result.Simulation.StandardDeviation);
    }

    [Fact]
    public void Cold_copies_of_a_series_have_an_Erlang_life()
    {
        var result = Solve(Parts, "{ copies: { of: { series: [a, b] }, count: 3, standby: cold } }");

        Assert.Equal(Math.Exp(-1.5) * (1 + 1.5 + 1.125), result.Points[0].Reliability.Works, Digits);
        Assert.Equal(100, result.Mttf.Value, Digits);
    }

    // The rates are 2λ, 2λ and λ, so R = 4e^(−λt) − (3 + 2λt)e^(−2λt).
    [Fact]
    public void Active_copies_run_while_cold_ones_wait()
    {
        var result = Solve(Parts, "{ copies: { of: a, count: 3, active: 2, standby: cold } }");

        Assert.Equal(50 + 50 + 100, result.Mttf.Value, Digits);
        Assert.Equal(4 * Math.Exp(-0.5) - (3 + 1) * Math.Exp(-1), result.Points[0].Reliability.Works, Digits);
    }

    [Fact]
    public void Active_copies_may_have_warm_spares()
    {
        var result = Solve(Parts, "{ copies: { of: a, count: 3, active: 2, standby: 0.5 } }");

        Assert.Equal(40 + 50 + 100, result.Mttf.Value, Digits);
    }

    [Fact]
    public void Active_copies_may_be_blocks()
    {
        var result = Solve(
            Parts,
            "{ copies: { of: { series: [a, b] }, count: 4, need: 2, active: 3, standby: cold } }"
        );

        Assert.Equal(2 / 0.09 + 1 / 0.06, result.Mttf.Value, Digits);
        Assert.Equal(2, result.FaultsTolerated);
    }

    [Fact]
    public void Copies_that_are_all_active_are_hot()
    {
        var result = Solve(
            "a: { weibull: { shape: 2, scale: 50 } }",
            "{ copies: { of: a, count: 2, active: 2, standby: cold } }"
        );

        Assert.Equal(1 - Math.Pow(1 - Math.Exp(-1), 2), result.Points[0].Reliability.Works, Digits);
    }

    // With ρ = 0.1 and a crew for each, A = (1 + ρ) / (1 + ρ + ρ²/2), and the first failure comes after (2λ + μ) / λ².
    [Fact]
    public void A_repaired_spare_waits_for_its_next_turn()
    {
        var result = Solve(Repaired, "{ standby: [a, b] }");

        Assert.Equal(1.1 / 1.105, result.Steady.Value.Chance.Works, Digits);
        Assert.Equal((2 * 0.1 + 1) / 0.01, result.MttfWithRepair.Value, Digits);
    }

    // So it is one part with ρ = 0.2.
    [Fact]
    public void A_block_that_has_failed_does_not_age_while_it_is_repaired()
    {
        var result = Solve(Repaired, "{ copies: { of: { series: [a, b] }, count: 2, standby: cold } }");

        Assert.Equal(1.2 / 1.22, result.Steady.Value.Chance.Works, Digits);
    }

    [Fact]
    public void More_cannot_be_active_than_there_are() =>
        AssertRefused("line 3: 'active' is 4; give at least 'need', which is 1, and at most 'count', which is 3", () =>
            Solve(Parts, "{ copies: { of: a, count: 3, active: 4, standby: cold } }")
        );

    [Fact]
    public void Fewer_cannot_be_active_than_are_needed() =>
        AssertRefused("line 3: 'active' is 1", () =>
            Solve(Parts, "{ copies: { of: a, count: 3, need: 2, active: 1, standby: cold } }")
        );

    [Fact]
    public void Active_needs_spares_that_wait() =>
        AssertRefused("line 3: 'active' changes nothing", () =>
            Solve(Parts, "{ copies: { of: a, count: 3, active: 2 } }")
        );

    [Fact]
    public void A_block_cannot_be_a_warm_spare() =>
        AssertRefused("line 3: warm spares and 'crews' need a single component", () =>
            Solve(Parts, "{ copies: { of: { series: [a, b] }, count: 2, standby: 0.5 } }")
        );

    [Theory]
    [InlineData("{ standby: [a, a] }")]
    [InlineData("{ standby: [{ series: [b, a] }, { series: [c, a] }] }")]
    [InlineData("{ series: [a, { standby: [a, b] }] }")]
    [InlineData("{ parallel: [{ standby: [a, b] }, a] }")]
    public void A_spare_shares_no_part(string system) =>
        AssertRefused("line 3: 'a' is in a spare of 'standby' and elsewhere too", () => Solve(Parts, system));

    [Fact]
    public void Copies_inside_spares_are_parts_of_their_own()
    {
        var result = Solve(Parts, "{ standby: [{ copies: { of: a, count: 2 } }, a] }");

        Assert.Equal(150 + 100, result.Mttf.Value, Digits);
    }

    [Fact]
    public void Cold_copies_count_towards_the_limit_on_parts() =>
        AssertRefused("over 10,000 parts", () =>
            Solve(Parts, "{ copies: { of: { series: [a, b] }, count: 9000, standby: cold } }")
        );
}
