using StyleReliability.Gating;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Reports.Defects;

/// <summary>The pictures of a forecast.</summary>
internal sealed class ForecastCharts(ForecastResult result, StopDecisions stop)
{
    private const string Total = "Defects in all";

    private readonly ForecastCurves curves = new(result, stop.Limits?.MaxRemaining, stop.ToCome?.FurtherTime ?? 0);
    private readonly string unit = result.Log.Unit ?? "time units";

    public IEnumerable<DocumentPart> AnswerCharts()
    {
        yield return OverTime("Defects found, and the forecast", Total).Add(curves.Found).Add(curves.ToCome).Draw();
        if (result.Release is { Earlier.Count: > 0 } release)
        {
            var age = $"Days since the {(release.IsAgedFromFirst ? "first" : "tenth")} report";
            yield return new Chart("This release and earlier ones, by age", age, Total).Add(release.CurvesByAge).Draw();
        }

        if (result.Backlog is { HasFixDates: true } backlog)
            yield return OverTime("Found against fixed", Total).Add(curves.Found).Add(backlog.Fixed).Draw();
        yield return OverTime("The rate of new defects", $"Defects per {unit[..^1]}")
            .Add(curves.RateSeen)
            .Add(curves.RateToCome)
            .Draw();
        if (result.Kind == LogKind.Campaign && curves.Left is { } left)
        {
            var chart = new Chart("Defects left after more testing", $"Further test time ({unit})", "Defects left");
            yield return chart.Add(curves.Target).Add(left).Draw();
        }
    }

    public DocumentPart ModelChart() =>
        OverTime("The growth models side by side", Total).Add(curves.Found).Add(curves.Models).Draw();

    private Chart OverTime(string caption, string up) =>
        result.Log.Calendar is { } calendar ? new(caption, calendar, up) : new(caption, $"Test time ({unit})", up);
}
