namespace StyleReliability.Models.Growth;

/// <summary>The log-likelihood of a Poisson process on a log whose time runs from 0 to 1.</summary>
internal sealed class PoissonLikelihood(FailureLog log)
{
    private readonly int[] rows = [.. Enumerable.Range(0, log.Rows.Length).Where(i => log.Rows[i].Failures > 0)];
    private readonly double[] logEnds = Array.ConvertAll(log.Ends, Math.Log);

    public FailureLog Log => log;

    /// <summary>The factor that fits a curve best.</summary>
    public double Factor(PoissonCurve curve) => log.Failures / curve.Mean(1);

    public double Best(PoissonCurve curve) => At(curve, Factor(curve));

    public double At(PoissonCurve curve, double factor)
    {
        var sum = log.Failures * Math.Log(factor) - factor * curve.Mean(1) - log.LogFactorials;
        var ends = log.Ends;
        var counts = log.Rows;
        if (log.Layout == Layout.Time)
        {
            foreach (var i in rows)
                sum += curve.LogSlope(ends[i], logEnds[i]);
        }
        else
        {
            foreach (var i in rows)
                sum += counts[i].Failures * Math.Log(curve.Between(i == 0 ? 0 : ends[i - 1], ends[i]));
        }

        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }
}
