namespace StyleReliability.Models.Growth;

/// <summary>Whether failures are getting rarer, by Laplace's test. A negative factor means that they are.</summary>
/// <param name="Laplace">The factor of the whole log.</param>
/// <param name="SecondHalf">The factor of its second half.</param>
public sealed record Trend(double Laplace, double SecondHalf)
{
    private const double Critical = 1.645;

    /// <summary>
    /// Whether the whole log shows a falling rate at the 5% level, and its second half no rising one.
    /// </summary>
    public bool Growth => Laplace < -Critical && !Rebounds;

    /// <summary>Whether the rate rises in the second half.</summary>
    public bool Rebounds => SecondHalf > Critical;

    /// <summary>Tests a log.</summary>
    public static Trend Of(FailureLog log) => new(Factor(log, 0), Factor(log, log.Until(log.Time / 2)?.Time ?? 0));

    // How far the mean failure time lies from the middle, in standard errors. Grouped failures stand at their period's
    // midpoint.
    private static double Factor(FailureLog log, double from)
    {
        const double uniformVariance = 1.0 / 12;
        double failures = 0,
            offset = 0,
            variance = 0;
        var span = log.Time - from;
        for (var i = 0; i < log.Rows.Length; i++)
        {
            if (from > 0 && log.Ends[i] <= from)
                continue;
            var width = log.Rows[i].Length / span;
            var back = log.Layout == Layout.Grouped ? width / 2 : 0;
            var place = (log.Ends[i] - from) / span - back - 0.5;
            failures += log.Rows[i].Failures;
            offset += log.Rows[i].Failures * place;
            variance += width * place * place;
        }

        if (log.Layout == Layout.Time)
            variance = uniformVariance;
        return failures * variance > double.Epsilon ? offset / Math.Sqrt(failures * variance) : 0;
    }
}
