namespace StyleReliability.Models.Growth;

/// <summary>A log in 20 bins of equal length, with time running from 0 to 1.</summary>
internal sealed class BinnedLog
{
    public const int Bins = 20;

    public static readonly double[] Midpoints = [.. Enumerable.Range(0, Bins).Select(i => (i + 0.5) / Bins)];

    public BinnedLog(FailureLog log)
    {
        double FoundBy(int bin) => bin == 0 ? 0 : log.FailuresBy(log.Time * bin / Bins);
        Counts = [.. Enumerable.Range(0, Bins).Select(i => FoundBy(i + 1) - FoundBy(i))];
        Total = Counts.Sum();
        Dispersion = DispersionOf(Counts);
    }

    public double[] Counts { get; }

    public double Total { get; }

    /// <summary>The counts' variance over a Poisson law's, and at least 1.</summary>
    public double Dispersion { get; }

    public static double Sum(Func<int, double> term)
    {
        var sum = 0.0;
        for (var i = 0; i < Bins; i++)
            sum += term(i);
        return sum;
    }

    /// <summary>A bin's weight falls by e for each share of all failures, the memory, that came after it.</summary>
    public double[] Weights(double memory)
    {
        var weights = new double[Bins];
        var later = 0.0;
        for (var i = Bins - 1; i >= 0; i--)
        {
            weights[i] = Math.Exp(-(later + Counts[i] / 2) / Math.Max(1, Total) / memory);
            later += Counts[i];
        }

        return weights;
    }

    /// <summary>
    /// Pearson's χ² per degree of freedom against a shape of the rate, softened where little is expected. At least 1.
    /// </summary>
    public double Misfit(Func<double, double> rate)
    {
        const double softening = 0.5;
        var shape = Array.ConvertAll(Midpoints, rate.Invoke);
        var scale = Total / shape.Sum();
        var expected = Array.ConvertAll(shape, height => height * scale);
        var freedom = Math.Max(1, expected.Sum(mean => mean / (mean + softening)) - 2);
        return Math.Max(1, Sum(i => Math.Pow(Counts[i] - expected[i], 2) / (expected[i] + softening)) / freedom);
    }

    // Second differences cancel the trend and leave the noise.
    private static double DispersionOf(double[] y)
    {
        const double middleWeight = 4;
        var inner = Enumerable.Range(1, Bins - 2).ToList();
        var poisson = inner.Sum(i => y[i + 1] + middleWeight * y[i] + y[i - 1]);
        return poisson > 0 ? Math.Max(1, inner.Sum(i => Math.Pow(y[i + 1] - 2 * y[i] + y[i - 1], 2)) / poisson) : 1;
    }
}
