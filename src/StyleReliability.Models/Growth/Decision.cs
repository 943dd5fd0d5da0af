namespace StyleReliability.Models.Growth;

/// <summary>Whether testing can stop.</summary>
public enum Verdict
{
    /// <summary>A target is not yet shown to hold.</summary>
    Continue,

    /// <summary>Every target holds with the confidence asked for.</summary>
    Stop,
}

/// <summary>What must hold before testing stops.</summary>
/// <param name="MaxRemaining">The most failures that may remain.</param>
/// <param name="MinMttf">The least mean time to failure, in the log's unit.</param>
public sealed record Targets(double? MaxRemaining = null, double? MinMttf = null);

/// <summary>The verdict on a set of targets.</summary>
/// <param name="Verdict">Stop or continue.</param>
/// <param name="Probability">
/// The chance that the weakest target holds now. A count has none while the log shows no growth.
/// </param>
/// <param name="FurtherTime">
/// The test time after which all should hold; <see langword="null"/> when the log gives no ground for one.
/// </param>
public sealed record Decision(Verdict Verdict, double? Probability, double? FurtherTime);

/// <summary>What testing and defects cost, in any one currency.</summary>
/// <param name="PerTestTime">For one unit of the log's time.</param>
/// <param name="PerDefectInTest">For a defect fixed during testing.</param>
/// <param name="PerDefectInField">For one that escapes.</param>
public sealed record Costs(double PerTestTime, double PerDefectInTest, double PerDefectInField);

/// <summary>The cheapest time to stop.</summary>
/// <param name="FurtherTime">From the end of the log.</param>
/// <param name="Cost">The cost to expect from now on.</param>
/// <param name="CostOfStoppingNow">The same with no more testing.</param>
public sealed record CheapestStop(double FurtherTime, double Cost, double CostOfStoppingNow);
