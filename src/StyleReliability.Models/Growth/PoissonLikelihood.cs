namespace StyleReliability.Models.Growth;

/// <summary>The log-likelihood of a Poisson process on a log whose time runs from 0 to 1.</summary>
internal sealed class PoissonLikelihood(FailureLog log)
{
    private readonly CondensedLog failures = new(log);

    public FailureLog Log => log;

    /// <summary>The factor that fits a curve best.</summary>
    public double Factor(PoissonCurve curve) => log.Failures / curve.Mean(1);

    public double Best(PoissonCurve curve) => At(curve, Factor(curve));

    public double At(PoissonCurve curve, double factor)
    {
        var sum = log.Failures * Math.Log(factor) - factor * curve.Mean(1) - log.LogFactorials;
        foreach (var point in failures.Points)
            sum += point.Count * curve.LogSlope(point.Time, point.LogTime);
        foreach (var period in failures.Periods)
            sum += period.Count * Math.Log(curve.Between(period.From, period.To));

        sum += failures.LogWidths;
        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }
}
