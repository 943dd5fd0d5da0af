namespace StyleReliability.Models.Growth;

/// <summary>
/// A forecast whose evidence can be read in several ways. Its best guesses are those of the first reading, its ranges
/// cover those of all, and a target must hold in each.
/// </summary>
internal sealed class ForecastEnvelope(IForecast first, IReadOnlyList<IForecast> others) : IForecast
{
    private IEnumerable<IForecast> Readings => others.Prepend(first);

    /// <summary>Whether a second reading reaches clearly beyond the ranges of the first.</summary>
    /// <param name="first">The first reading.</param>
    /// <param name="second">The second.</param>
    /// <param name="day">The length of a day in their unit.</param>
    public static bool Widens(IForecast first, IForecast second, double day)
    {
        const double confidence = 0.9;
        const double quarter = 90;
        const double minRatio = 1.25;
        static double Span(Estimate? count) =>
            count is var (_, low, high) ? (high + 1) / (low + 1) : double.PositiveInfinity;
        bool WidensFigure(Func<IForecast, Estimate?> figure) =>
            Span(figure(new ForecastEnvelope(first, [second]))) > minRatio * Span(figure(first));
        return WidensFigure(forecast => forecast.Remaining(confidence))
            || WidensFigure(forecast => forecast.Within(quarter * day, confidence));
    }

    public Estimate? Remaining(double confidence, double after = 0)
    {
        var counts = Readings.Select(reading => reading.Remaining(confidence, after)).ToList();
        return counts.Contains(null) ? null : Cover(counts.OfType<Estimate>());
    }

    public Estimate Within(double horizon, double confidence) =>
        Cover(Readings.Select(reading => reading.Within(horizon, confidence)));

    public Estimate Intensity(double confidence, double after = 0) =>
        Cover(Readings.Select(reading => reading.Intensity(confidence, after)));

    public Decision Decide(Targets targets, double confidence) => Weakest(targets).Decide(targets, confidence);

    double? IForecast.Chance(Targets targets) => Weakest(targets).Chance(targets);

    public CheapestStop? Cheapest(Costs costs) => first.Cheapest(costs);

    private static Estimate Cover(IEnumerable<Estimate> estimates) =>
        estimates.Aggregate((all, one) => new(all.Value, Math.Min(all.Low, one.Low), Math.Max(all.High, one.High)));

    private IForecast Weakest(Targets targets) => Readings.MinBy(reading => reading.Chance(targets) ?? -1)!;
}
