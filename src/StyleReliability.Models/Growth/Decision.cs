using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>Whether testing can stop.</summary>
public enum Verdict
{
    /// <summary>A target is not yet shown to hold.</summary>
    Continue,

    /// <summary>Every target holds with the confidence asked for.</summary>
    Stop,
}

/// <summary>The verdict on a set of targets.</summary>
/// <param name="Verdict">Stop or continue.</param>
/// <param name="Probability">
/// The chance that the weakest target holds now. A count has none while the log shows no growth.
/// </param>
/// <param name="FurtherTime">The median wait until the verdict is stop; <see langword="null"/> when none is in
/// sight.</param>
public sealed record Decision(Verdict Verdict, double? Probability, double? FurtherTime)
{
    /// <summary>No time is advised that is longer than this many times the evidence.</summary>
    internal const double MaxFurtherTime = 3;

    internal static Decision NoEvidence { get; } = new(Verdict.Continue, null, null);

    /// <summary>The further time with its range. The upper end is infinite where it is not in sight.</summary>
    public Estimate? FurtherTimeRange { get; init; }

    internal static Decision Stop(double probability) =>
        new(Verdict.Stop, probability, 0) { FurtherTimeRange = new(0, 0, 0) };

    internal static Decision Continue(double probability, Estimate? wait) =>
        new(Verdict.Continue, probability, wait?.Value) { FurtherTimeRange = wait };
}

/// <summary>What testing and defects cost, in any one currency.</summary>
/// <param name="PerTestTime">For one unit of the log's time.</param>
/// <param name="PerDefectInTest">For a defect fixed during testing.</param>
/// <param name="PerDefectInField">For one that escapes.</param>
public sealed record Costs(double PerTestTime, double PerDefectInTest, double PerDefectInField)
{
    /// <summary>Testing pays while the defects that it finds save more than it costs.</summary>
    /// <param name="rate">The expected rate after a further time. It never rises.</param>
    /// <param name="left">The expected count from a further time on.</param>
    /// <param name="evidence">The length of the log.</param>
    internal CheapestStop? Cheapest(Func<double, double> rate, Func<double, double> left, double evidence)
    {
        const double precision = 1e-6;
        Check();
        var saving = PerDefectInField - PerDefectInTest;
        var limit = Decision.MaxFurtherTime * evidence;
        var best = Search.FirstTime(after => rate(after) * saving <= PerTestTime, evidence, limit, precision);
        if (best is not { } time || time > limit)
            return null;

        var inTest = PerTestTime * time + PerDefectInTest * (left(0) - left(time));
        return new(time, inTest + PerDefectInField * left(time), PerDefectInField * left(0));
    }

    internal void Check()
    {
        ModelInputException.Positive(PerTestTime, "the cost of test time");
        ModelInputException.NotNegative(PerDefectInTest, "the cost of a defect in test");
        ModelInputException.NotNegative(PerDefectInField, "the cost of a defect in the field");
    }
}

/// <summary>The cheapest time to stop.</summary>
/// <param name="FurtherTime">From the end of the log.</param>
/// <param name="Cost">The cost to expect from now on.</param>
/// <param name="CostOfStoppingNow">The same with no more testing.</param>
public sealed record CheapestStop(double FurtherTime, double Cost, double CostOfStoppingNow);
