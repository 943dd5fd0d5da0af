using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Reports.Defects;

/// <summary>The pictures of a forecast.</summary>
internal static class ForecastCharts
{
    public static IEnumerable<Part> Of(ForecastResult result)
    {
        var curves = result.Curves;
        var unit = result.Log.Unit ?? "time units";
        Chart OverTime(string caption, string up) => new(caption, $"Test time ({unit})", up);

        yield return OverTime("Defects found, and the forecast", "Defects in all")
            .Add(curves.Found)
            .Add(curves.ToCome)
            .Draw();
        yield return OverTime("The rate of new defects", $"Defects per {unit[..^1]}")
            .Add(curves.RateSeen)
            .Add(curves.RateToCome)
            .Draw();
        if (curves.Left is { } left)
        {
            var chart = new Chart("Defects left after more testing", $"Further test time ({unit})", "Defects left");
            yield return chart.Add(curves.Target).Add(left).Draw();
        }

        yield return OverTime("The growth models side by side", "Defects in all")
            .Add(curves.Found)
            .Add(curves.Models)
            .Draw();
    }
}
