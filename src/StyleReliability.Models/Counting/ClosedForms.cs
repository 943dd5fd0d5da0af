using MathNet.Numerics;
using static StyleReliability.Models.ModelInputException;

namespace StyleReliability.Models.Counting;

/// <summary>The failure rate that was measured after so many fixes.</summary>
internal readonly record struct RateAfter(double Rate, double Fixed);

/// <summary>
/// Runs and how many of them failed, in a stage of testing or in a part of the input with its share of real use.
/// </summary>
internal readonly record struct Trials(double Failed, double Runs, double Share = 1)
{
    public double FailedShare
    {
        get
        {
            Require(
                NotNegative(Failed, "a number of failed runs") <= Positive(Runs, "a number of runs"),
                $"{Failed} runs failed out of only {Runs}"
            );
            return Failed / Runs;
        }
    }
}

/// <summary>A past program's defects, its failure rate, and the mean time of one run.</summary>
internal readonly record struct PastProgram(double Defects, double Rate, double RunTime)
{
    /// <summary>The chance that a given defect shows in one run.</summary>
    public double Exposure =>
        NotNegative(Rate, "a past rate")
        * Positive(RunTime, "a past run time")
        / Positive(Defects, "a past count of defects");
}

/// <summary>A program's error, and its chance of failing.</summary>
internal readonly record struct Accuracy(double Error, double Failure);

/// <summary>
/// The closed-form models of Chekal and Chichev (2012, section 4.2), with the book's misprints in Shooman's put right.
/// </summary>
internal static class ClosedForms
{
    private const double ShareTolerance = 1e-6;

    /// <summary>Shooman: rate = C(E − fixed)/I.</summary>
    public static (double Total, double Constant) Shooman(double instructions, RateAfter first, RateAfter second)
    {
        Positive(instructions, "the number of instructions");
        Require(
            NotNegative(first.Fixed, "a number of fixes") < second.Fixed,
            $"the second count of fixes, {second.Fixed}, must be above the first"
        );
        Require(
            Positive(second.Rate, "a failure rate") < first.Rate,
            $"the failure rate must fall, but went from {first.Rate} to {second.Rate}"
        );
        var total = (first.Rate * second.Fixed - second.Rate * first.Fixed) / (first.Rate - second.Rate);
        return (total, first.Rate * instructions / (total - first.Fixed));
    }

    /// <summary>La Padula: stage i succeeds with P∞ − A/i, by least squares.</summary>
    public static (double Limit, double Growth) LaPadula(IReadOnlyList<Trials> stages)
    {
        Require(stages.Count >= 2, $"at least 2 stages are needed, but there are {stages.Count}");
        return Fit.Line(
            [.. stages.Select((_, i) => -1.0 / (i + 1))],
            [.. stages.Select(stage => 1 - stage.FailedShare)]
        );
    }

    /// <summary>Nelson: R = 1 − Σ pᵢ·failedᵢ/runsᵢ.</summary>
    public static double Nelson(IReadOnlyList<Trials> domains)
    {
        RequireWhole(domains.Select(domain => domain.Share));
        return 1 - domains.Sum(domain => domain.Share * domain.FailedShare);
    }

    /// <summary>Corcoran: R = good/runs + Σ pᵢ(nᵢ − 1)/runs over the error types that were seen.</summary>
    public static double Corcoran(double runs, double good, IReadOnlyList<(double Share, double Count)> errors)
    {
        Require(
            NotNegative(good, "the number of good runs") <= Positive(runs, "the number of runs"),
            $"{good} runs were good out of only {runs}"
        );
        RequireWhole(errors.Select(error => error.Share));
        var seen = errors.Sum(error => NotNegative(error.Count, "a count of errors"));
        Require(seen <= runs - good, $"the error counts add up to {seen}, but only {runs - good} runs failed");
        return (good + errors.Where(error => error.Count > 0).Sum(error => error.Share * (error.Count - 1))) / runs;
    }

    /// <summary>A precise program checked by a rough one.</summary>
    public static Accuracy Dual(Accuracy precise, Accuracy rough)
    {
        var replaced = Probability(precise.Failure, "the precise program's chance of failing");
        var error =
            (1 - replaced) * NotNegative(precise.Error, "an error") + replaced * NotNegative(rough.Error, "an error");
        return new(error, Probability(rough.Failure, "the rough program's chance of failing"));
    }

    private static void RequireWhole(IEnumerable<double> shares)
    {
        var sum = shares.Sum(share => Probability(share, "a share"));
        Require(Math.Abs(sum - 1) <= ShareTolerance, $"the shares add up to {sum:0.######}, but must add up to 1");
    }

    /// <summary>λ = γY / t for Y defects and runs of time t, where γ is the mean exposure of past programs.</summary>
    public static (double Rate, double Exposure) FailureRate(
        double defects,
        double runTime,
        IReadOnlyList<PastProgram> past
    )
    {
        var exposure = past.Average(program => program.Exposure);
        return (exposure * NotNegative(defects, "the number of defects") / Positive(runTime, "the run time"), exposure);
    }
}
