namespace StyleReliability.Models.Growth;

/// <summary>
/// The questions that a forecast answers, whatever it rests on. Times are in the unit of its evidence.
/// </summary>
public interface IForecast
{
    /// <summary>
    /// The median and range of the failures still to come; <see langword="null"/> where there is no count.
    /// </summary>
    /// <param name="confidence">The chance that the range holds.</param>
    /// <param name="after">A further time to come first.</param>
    Estimate? Remaining(double confidence, double after = 0);

    /// <summary>The median and range of the failures in a further time.</summary>
    Estimate Within(double horizon, double confidence);

    /// <summary>The best guess and range of the failures per unit of time, now or after a further time.</summary>
    Estimate Intensity(double confidence, double after = 0);

    /// <summary>Whether every target holds with the confidence asked for, and if not, when it should.</summary>
    Decision Decide(Targets targets, double confidence);

    /// <summary>The cheapest time to stop; <see langword="null"/> when none is in sight.</summary>
    CheapestStop? Cheapest(Costs costs);

    /// <summary>
    /// The chance that the weakest target holds, without the work of finding the wait; <see langword="null"/> when the
    /// evidence gives no ground for one.
    /// </summary>
    internal double? Chance(Targets targets) => Decide(targets, confidence: 0.5).Probability;
}
