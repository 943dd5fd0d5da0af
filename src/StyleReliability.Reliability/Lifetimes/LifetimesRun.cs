using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Reliability.Lifetimes;

internal sealed record LifetimesRequest(string Path, double Confidence, LifeOptions Options);

/// <summary>The life laws that fit a sample, best first.</summary>
internal sealed class LifetimesResult(LifeData data, List<LifeFit> fits, double confidence)
{
    private const double Significance = 0.05;
    private const int MaxPoints = 500;
    private const int LawsDrawn = 3;

    public LifeData Data => data;

    public int Units => data.Sample.Lives.Length;

    public int Failures => data.Sample.Failures;

    public double Confidence => confidence;

    public List<LifeFit> Fits => fits;

    public LifeFit Best => fits[0];

    /// <summary>The laws that the data cannot tell from the best.</summary>
    public IEnumerable<LifeFit> Rivals => fits.Skip(1).Where(fit => fit.Aic < Best.Aic + 2);

    public bool IsBestRejected => Best.Kolmogorov?.P < Significance || Best.Pearson?.P < Significance;

    public List<EmpiricalPoint> Empirical { get; } = data.Sample.Empirical();

    /// <summary>Few enough points to list or draw.</summary>
    public List<EmpiricalPoint> Thinned => [.. Empirical.Where((_, i) => i % (Empirical.Count / MaxPoints + 1) == 0)];

    /// <summary>The reliability as it was seen, and as the best laws have it.</summary>
    public IEnumerable<Curve> Curves
    {
        get
        {
            List<(double X, double? Y)> steps = [(0, 1)];
            foreach (var point in Thinned)
                steps.AddRange((point.Time, steps[^1].Y), (point.Time, point.Reliability));
            var times = Curve.EvenSteps(data.Sample.Lives[^1].Time);
            var laws = fits.Take(LawsDrawn)
                .Select(fit => Curve.Sample(fit.Law.Name, times, time => fit.Law.At(time).Works));
            return laws.Prepend(new(data.Sample.HasIntervals ? "seen (Turnbull)" : "seen (Kaplan–Meier)", steps));
        }
    }
}

internal static class LifetimesRun
{
    public static LifeData Read(string path, LifeOptions options) =>
        ModelErrors.InTable(LifeTable.Open(path, options), table => LifeTable.Read(table, options));

    public static LifetimesResult Run(LifetimesRequest request)
    {
        var data = Read(request.Path, request.Options);
        var fits = ModelErrors.InFile(request.Path, 0, () => LifeFit.All(data.Sample, request.Confidence));
        return new(data, fits, request.Confidence);
    }
}
