namespace StyleReliability.Models.Lifetimes;

/// <summary>How long a unit ran, and whether it was still running then.</summary>
internal readonly record struct Life(double Time, bool Censored)
{
    /// <summary>
    /// For a failure that was found at <see cref="Time"/>, when the unit last ran. It is <see langword="null"/> where
    /// the time of failure is known.
    /// </summary>
    public double? LastSeenRunning { get; private init; }

    /// <summary>The age from which the unit was watched. Had it failed sooner, it would not be in the sample.</summary>
    public double Entry { get; init; }

    /// <summary>A failure after the first time, and no later than the second.</summary>
    public static Life FailedBetween(double lower, double upper)
    {
        ModelInputException.Require(lower >= 0 && lower <= upper, $"no time lies between {lower} and {upper}");
        return new(upper, Censored: false) { LastSeenRunning = lower < upper ? lower : null };
    }

    /// <summary>Meeker and Escobar, Statistical Methods for Reliability Data (1998), sections 2.4 and 11.6.</summary>
    public double LogLikelihood(LifeDistribution law)
    {
        var truncation = Entry > 0 ? law.At(Entry).Hazard : 0;
        if (Censored)
            return truncation - law.At(Time).Hazard;
        if (LastSeenRunning is not { } lower)
            return truncation + law.LogDensity(Time);

        var before = lower > 0 ? law.At(lower) : new Survival(Works: 1, Fails: 0);
        var after = law.At(Time);
        return truncation
            + Math.Log(after.Fails < after.Works ? after.Fails - before.Fails : before.Works - after.Works);
    }
}
