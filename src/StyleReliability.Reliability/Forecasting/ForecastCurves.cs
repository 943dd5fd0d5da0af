using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>The lines of a forecast's pictures. Time runs from the start of the log.</summary>
/// <param name="maxRemaining">The target to draw, if there is one.</param>
/// <param name="wait">The further time that the curves should reach.</param>
internal sealed class ForecastCurves(ForecastResult result, double? maxRemaining, double wait)
{
    private const int Bins = 20;
    private const int MaxPointsDrawn = 300;

    private readonly IForecast forecast = result.Overall.Forecast;
    private readonly FailureLog log = result.Log.Failures;
    private readonly double end = result.Log.Failures.Time;
    private readonly double confidence = result.Query.Confidence;

    public Curve Found => Curve.Sample("found", Curve.EvenSteps(end, MaxPointsDrawn), time => log.FailuresBy(time));

    public Band ToCome => Ahead(TotalAfter);

    public Curve RateSeen
    {
        get
        {
            var edges = Curve.EvenSteps(end, Math.Min(Bins, log.Intervals.Count));
            var steps = new List<(double, double?)>();
            foreach (var (from, to) in edges.Zip(edges.Skip(1)))
            {
                var rate = (log.FailuresBy(to) - log.FailuresBy(from)) / (to - from);
                steps.AddRange((from, rate), (to, rate));
            }

            return new("seen", steps);
        }
    }

    public Band RateToCome => Ahead(time => forecast.Intensity(confidence, time));

    /// <summary>By further test time.</summary>
    public Curve Target => Curve.Sample("target", FurtherTimes, _ => maxRemaining);

    /// <summary>By further test time.</summary>
    public Band? Left =>
        result.Overall.Remaining is null
            ? null
            : new(
                "forecast",
                confidence,
                [.. FurtherTimes.Select(time => (time, forecast.Remaining(confidence, time)!.Value))]
            );

    public IEnumerable<Curve> Models =>
        from model in result.Models
        where model.Fit.Reason is null
        orderby model.Fit.Aic
        select Curve.Sample(model.Name, Curve.EvenSteps(end + Reach), model.Fit.MeanFailuresBy);

    private double Reach => Math.Max(result.Query.Horizon, Math.Min(end, wait));

    private double[] FurtherTimes =>
        Curve.EvenSteps(Math.Max(result.Kind == LogKind.Release ? result.Query.Horizon : end, wait));

    private Band Ahead(Func<double, Estimate> after) =>
        new("forecast", confidence, [.. Curve.EvenSteps(Reach, Bins).Select(time => (end + time, after(time)))]);

    private Estimate TotalAfter(double time)
    {
        var more = forecast.Within(time, confidence);
        var found = log.Failures;
        return new(found + more.Value, found + more.Low, found + more.High);
    }
}
