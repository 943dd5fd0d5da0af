using System.Net;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace StyleReliability.Cli.Reports;

/// <summary>A line chart as SVG. It is drawn in stand-in colours, which become the page's own, so that it reads in light and dark.</summary>
internal sealed partial class Chart
{
    private const int Width = 520;
    private const int Height = 300;
    private const int Steps = 48;
    private const int TitleDistance = 20;
    private const byte Ink = 100;
    private const byte Rule = 101;
    private const byte Shade = 102;
    private const int Colours = 6;

    private readonly PlotModel plot = new()
    {
        TextColor = Colour(Ink),
        PlotAreaBorderColor = OxyColors.Transparent,
        Padding = new(2, 10, 14, 2),
    };
    private readonly List<string> legend = [];
    private readonly string caption;
    private int lines;

    public Chart(string caption, string across, string up, bool fromZero = true)
    {
        this.caption = caption;
        plot.Axes.Add(Axis(AxisPosition.Bottom, across, 0));
        plot.Axes.Add(Axis(AxisPosition.Left, up, fromZero ? 0 : double.NaN));
    }

    /// <summary>Evenly spaced values, with both ends.</summary>
    public static double[] Along(double from, double to, int steps = Steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(i => from + (to - from) * i / steps)];

    public Chart Line(string name, IEnumerable<(double X, double? Y)> points)
    {
        var colour = (byte)(lines % Colours);
        var dashed = lines++ >= Colours;
        var series = new LineSeries { Color = Colour(colour), LineStyle = dashed ? LineStyle.Dash : LineStyle.Solid };
        series.Points.AddRange(
            points
                .Where(point => double.IsFinite(point.Y ?? double.NaN))
                .Select(point => new DataPoint(point.X, point.Y!.Value))
        );
        plot.Series.Add(series);
        if (series.Points.Count > 0)
        {
            legend.Add(
                $"<li><i style=\"border-top:3px {(dashed ? "dashed" : "solid")} var(--c{colour})\"></i>{WebUtility.HtmlEncode(name)}</li>"
            );
        }

        return this;
    }

    /// <summary>An estimate's line over the band of its range.</summary>
    public Chart Band(string name, double confidence, IReadOnlyList<(double X, Estimate Y)> points)
    {
        var band = new AreaSeries
        {
            Fill = Colour(Shade),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        band.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y.Low)));
        band.Points2.AddRange(points.Select(point => new DataPoint(point.X, point.Y.High)));
        plot.Series.Insert(0, band);
        Line(name, points.Select(point => (point.X, (double?)point.Y.Value)));
        legend.Add($"<li><i style=\"border-top:10px solid var(--c{Shade})\"></i>{Percent(confidence)} range</li>");
        return this;
    }

    public Picture Draw()
    {
        var svg = SvgExporter.ExportToString(plot, Width, Height, isDocument: false);
        var id = string.Concat(caption.Where(char.IsAsciiLetterOrDigit));
        svg = StandIn()
            .Replace(svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..], "var(--c$1)");
        svg = ClipName().Replace(svg, $"clip{id}-$1").ReplaceLineEndings("\n");
        var start =
            $"<svg viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"{WebUtility.HtmlEncode(caption)}\">";
        return new(caption, $"{start}{svg}<ul class=\"legend\">{string.Concat(legend)}</ul>");
    }

    private static OxyColor Colour(byte number) => OxyColor.FromRgb(1, 2, number);

    private static LinearAxis Axis(AxisPosition position, string title, double minimum) =>
        new()
        {
            Position = position,
            Title = title,
            AxisTitleDistance = position == AxisPosition.Left ? TitleDistance : TitleDistance / 2,
            Minimum = minimum,
            IntervalLength = Steps,
            TicklineColor = Colour(Rule),
            MinorTickSize = 0,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = Colour(Rule),
        };

    [GeneratedRegex(@"rgb\(1,2,(\d+)\)")]
    private static partial Regex StandIn();

    [GeneratedRegex(@"clipPath(\d+)")]
    private static partial Regex ClipName();
}
