namespace StyleReliability.Models.Trackers;

/// <summary>
/// A rate of reports that falls as (1 + t / scale)⁻³: quickly at first, and with a long tail. Times are in days from
/// today.
/// </summary>
/// <param name="Rate">The reports a day, today.</param>
/// <param name="Total">The reports that will ever come.</param>
internal readonly record struct ParetoDecay(double Rate, double Total)
{
    public double Scale => 2 * Total / Rate;

    public double RateAfter(double days) => Rate / Math.Pow(1 + days / Scale, 3);

    public double LeftAfter(double days)
    {
        var stretch = 1 + days / Scale;
        return Total / (stretch * stretch);
    }

    /// <summary>The expected reports between two times. The second may be infinite.</summary>
    public double Between(double from, double to) => LeftAfter(from) - LeftAfter(to);
}
