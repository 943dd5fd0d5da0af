namespace StyleReliability.Cli.Reports.Defects;

/// <summary>The four pictures of a forecast.</summary>
internal sealed class ForecastCharts(ForecastResult result)
{
    private const int Bins = 20;
    private const int MostSeen = 300;

    private readonly Models.Growth.Forecast forecast = result.Whole.Forecast;
    private readonly double end = result.Log.Failures.Time;
    private readonly double confidence = result.Question.Confidence;
    private readonly string unit = result.Log.Unit ?? "time units";

    private double Ahead => Math.Max(result.Question.Horizon, Math.Min(end, result.Whole.Decision?.FurtherTime ?? 0));

    private IEnumerable<(double, double?)> Seen =>
        Chart.Along(0, end, MostSeen).Select(time => (time, (double?)forecast.Log.FailuresBy(time)));

    public IEnumerable<Part> All() => [Cumulative(), Rate(), .. Remaining(), Models()];

    private Picture Cumulative()
    {
        var found = forecast.Log.Failures;
        var band = Chart
            .Along(0, Ahead, Bins)
            .Select(time =>
            {
                var (value, low, high) = forecast.Trend.Growth
                    ? forecast.Next(time, confidence)
                    : forecast.AtCurrentRate(time, confidence);
                return (end + time, new Estimate(found + value, found + low, found + high));
            });
        return new Chart("Defects found, and the forecast", $"Test time ({unit})", "Defects in all")
            .Line("found", Seen)
            .Band(forecast.Trend.Growth ? "forecast" : "at the current rate", confidence, [.. band])
            .Draw();
    }

    private Picture Rate()
    {
        var edges = Chart.Along(0, end, Math.Min(Bins, forecast.Log.Intervals.Count));
        var steps = edges
            .Zip(edges.Skip(1))
            .SelectMany(bin =>
            {
                double? rate =
                    (forecast.Log.FailuresBy(bin.Second) - forecast.Log.FailuresBy(bin.First))
                    / (bin.Second - bin.First);
                return new[] { (bin.First, rate), (bin.Second, rate) };
            });
        return new Chart("The rate of new defects", $"Test time ({unit})", $"Defects per {unit[..^1]}")
            .Line("seen", steps)
            .Band(
                "forecast",
                confidence,
                [.. Chart.Along(0, Ahead, Bins).Select(time => (end + time, forecast.Intensity(confidence, time)))]
            )
            .Draw();
    }

    private IEnumerable<Part> Remaining()
    {
        if (result.Whole.Remaining is null)
            return [];
        var times = Chart.Along(0, Math.Max(end, result.Whole.Decision?.FurtherTime ?? 0));
        var chart = new Chart("Defects left after more testing", $"Further test time ({unit})", "Defects left").Line(
            "target",
            times.Select(time => (time, result.Question.Targets?.MaxRemaining))
        );
        return
        [
            chart
                .Band(
                    "forecast",
                    confidence,
                    [.. times.Select(time => (time, forecast.Remaining(confidence, time)!.Value))]
                )
                .Draw(),
        ];
    }

    private Picture Models()
    {
        var chart = new Chart("The growth models side by side", $"Test time ({unit})", "Defects in all").Line(
            "found",
            Seen
        );
        foreach (
            var fit in result.Models.Select(model => model.Fit).Where(fit => fit.Reason is null).OrderBy(fit => fit.Aic)
        )
        {
            chart.Line(fit.Model.Name, Chart.Along(0, end + Ahead).Select(time => (time, fit.MeanFailuresBy(time))));
        }

        return chart.Draw();
    }
}
