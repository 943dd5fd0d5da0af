using StyleReliability.Reliability.Formulas;

namespace StyleReliability.Reliability.Tests.Formulas;

// Each figure is worked by hand.
public class FormulaTests
{
    [Fact]
    public void Shooman_finds_all_faults_from_two_failure_rates()
    {
        var result = Formula.Shooman(
            instructions: 10_000,
            first: new(Rate: 0.4, Fixed: 20),
            second: new(Rate: 0.25, Fixed: 35),
            time: null
        );

        Assert.Equal(60, Figure(result, "totalFaults"), 4);
    }

    [Fact]
    public void La_Padula_finds_the_reliability_that_the_stages_tend_to()
    {
        var result = Formula.LaPadula(failed: [20, 10, 7, 5], runs: [100, 100, 100, 100]);

        Assert.Equal(0.9982, Figure(result, "limit"), 4);
    }

    [Fact]
    public void Nelson_weighs_each_part_of_the_input_by_its_use()
    {
        var result = Formula.Nelson(shares: [0.7, 0.3], failed: [1, 2], runs: [100, 50]);

        Assert.Equal(0.981, Figure(result, "reliability"), 4);
    }

    [Fact]
    public void Corcoran_weighs_each_kind_of_error_by_its_share()
    {
        var result = Formula.Corcoran(runs: 100, good: 90, shares: [0.6, 0.4], errors: [7, 3]);

        Assert.Equal(0.944, Figure(result, "reliability"), 4);
    }

    // γ is the mean of 0.01 · 1 / 10 and 0.03 · 4 / 20, which is 0.0035.
    [Fact]
    public void The_failure_rate_comes_from_the_exposure_of_past_programs() =>
        Assert.Equal(
            0.021,
            Figure(Formula.FailureRate(defects: 12, runTime: 2, [new(10, 0.01, 1), new(20, 0.03, 4)]), "failureRate"),
            12
        );

    [Fact]
    public void An_exposure_above_1_gets_a_warning() =>
        Assert.Contains("one unit", Formula.FailureRate(12, 2, [new(1, 5, 3)]).Warning);

    [Fact]
    public void A_past_program_without_defects_says_nothing() =>
        Assert.Throws<Models.ModelInputException>(() => Formula.FailureRate(12, 2, [new(0, 0.01, 1)]));

    [Fact]
    public void Size_gives_one_defect_in_a_hundred_statements() =>
        Assert.Equal(120, Figure(Formula.Size(statements: 12_000), "defects"), 4);

    [Fact]
    public void Halstead_gives_one_defect_for_a_volume_of_3000() =>
        Assert.Equal(30, Figure(Formula.Halstead(volume: 90_000), "defects"), 4);

    [Fact]
    public void Halstead_takes_a_constant_of_the_teams_own()
    {
        var result = Formula.Halstead(constant: 0.001, statements: 2000, vocabulary: 1024);

        Assert.Equal(20, Figure(result, "defects"), 4);
    }

    [Fact]
    public void IBM_gives_the_least_MTTF_from_the_fixed_modules()
    {
        var result = Formula.Ibm(oftenFixed: 3, seldomFixed: 20, statements: 1090, alpha: null);

        Assert.Equal(1000, Figure(result, "mttfLow"), 4);
    }

    [Fact]
    public void A_dual_pair_has_the_rough_error_where_the_precise_program_fails()
    {
        var result = Formula.Dual(precise: new(Error: 0.01, Failure: 0.05), rough: new(Error: 0.1, Failure: 0.001));

        Assert.Equal(0.0145, Figure(result, "error"), 4);
    }

    private static double Figure(FormulaResult result, string key) =>
        result.Values.Single(value => value.Key == key).Number.Value;
}
