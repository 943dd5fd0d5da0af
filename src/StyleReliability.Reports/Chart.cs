using System.Net;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using StyleReliability.Reliability;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports;

internal sealed record ChartRange(string Title, double Min, double Max);

/// <summary>
/// A chart of lines or dots as SVG. It is drawn in stand-in colours, which become the page's own, so that it reads in
/// light and dark.
/// </summary>
internal sealed partial class Chart
{
    private const int Width = 520;
    private const int Height = 300;
    private const int TickSpacing = 48;
    private const int DateSpacing = 72;
    private const int MaxSpanShownByDay = 300;
    private const int TitleDistance = 20;
    private const byte Ink = 100;
    private const byte Rule = 101;
    private const byte Shade = 102;
    private const byte Faint = 103;
    private const byte Accent = 1;
    private const int Colours = 6;
    private const double DotRadius = 2.5;
    private const double LabelShare = 0.04;

    private readonly PlotModel plot = new()
    {
        TextColor = Colour(Ink),
        PlotAreaBorderColor = OxyColors.Transparent,
        Padding = new(2, 10, 14, 2),
    };
    private readonly List<string> legend = [];
    private readonly string caption;
    private readonly Func<double, double> placeOf = x => x;
    private int lines;

    public Chart(string caption, string across, string up, bool fromZero = true)
    {
        this.caption = caption;
        plot.Axes.Add(Axis(AxisPosition.Bottom, across, 0));
        plot.Axes.Add(Axis(AxisPosition.Left, up, fromZero ? 0 : double.NaN));
    }

    /// <summary>With a log's time shown as dates.</summary>
    public Chart(string caption, Calendar calendar, string up)
    {
        this.caption = caption;
        var offset = DateTimeAxis.ToDouble(calendar.First.ToDateTime(TimeOnly.MinValue)) - calendar.First.DayNumber + 1;
        placeOf = time => calendar.DayNumberAt(time) + offset;
        var isLong = calendar.Last.DayNumber - calendar.First.DayNumber > MaxSpanShownByDay;
        var dates = new DateTimeAxis { StringFormat = isLong ? "MMM yyyy" : "d MMM", IntervalLength = DateSpacing };
        plot.Axes.Add(Styled(dates, AxisPosition.Bottom, isLong ? null : YearsOf(calendar)));
        plot.Axes.Add(Axis(AxisPosition.Left, up, 0));
    }

    /// <summary>With day numbers across, and the range of the values up.</summary>
    public Chart(string caption, DateOnly first, DateOnly last, string up)
    {
        this.caption = caption;
        var offset = DateTimeAxis.ToDouble(first.ToDateTime(TimeOnly.MinValue)) - first.DayNumber;
        placeOf = day => day + offset;
        var format = last.DayNumber - first.DayNumber > MaxSpanShownByDay ? "MMM yyyy" : "d MMM yy";
        plot.Axes.Add(
            Styled(new DateTimeAxis { StringFormat = format, IntervalLength = DateSpacing }, AxisPosition.Bottom, null)
        );
        plot.Axes.Add(Axis(AxisPosition.Left, up, double.NaN));
    }

    /// <summary>With fixed ranges, for dots. The axis across shows only whole numbers.</summary>
    public Chart(string caption, ChartRange across, ChartRange up)
    {
        static Axis Fixed(AxisPosition position, ChartRange range)
        {
            var axis = Axis(position, range.Title, range.Min);
            axis.Maximum = range.Max;
            axis.MinimumMajorStep = 1;
            return axis;
        }

        this.caption = caption;
        plot.Axes.Add(Fixed(AxisPosition.Bottom, across));
        plot.Axes.Add(Fixed(AxisPosition.Left, up));
    }

    /// <summary>Faint dots, as a background for the labelled ones.</summary>
    public Chart AddDots(string name, IEnumerable<DataPoint> points) => AddDots(name, points, Faint, DotRadius);

    /// <summary>Dots with a short text beside each. Texts that would overlap are joined.</summary>
    public Chart AddLabelledDots(string name, IReadOnlyList<(DataPoint Point, string Label)> dots)
    {
        var (across, up) = (plot.Axes[0], plot.Axes[1]);
        bool Overlap(DataPoint one, DataPoint other) =>
            Math.Abs(one.X - other.X) < LabelShare * (across.Maximum - across.Minimum)
            && Math.Abs(one.Y - other.Y) < LabelShare * (up.Maximum - up.Minimum);
        foreach (var near in dots.GroupBy(dot => dots.First(other => Overlap(dot.Point, other.Point)).Point))
        {
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = string.Join(", ", near.Select(dot => dot.Label)),
                    TextPosition = new(near.Max(dot => dot.Point.X), near.Average(dot => dot.Point.Y)),
                    Offset = new(2 * DotRadius + 2, 0),
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    TextColor = Colour(Accent),
                    FontWeight = FontWeights.Bold,
                    StrokeThickness = 0,
                }
            );
        }

        return AddDots(name, dots.Select(dot => dot.Point), Accent, 2 * DotRadius);
    }

    public Chart Add(Curve curve)
    {
        var colour = (byte)(lines % Colours);
        var dashed = lines++ >= Colours;
        var series = new LineSeries { Color = Colour(colour), LineStyle = dashed ? LineStyle.Dash : LineStyle.Solid };
        foreach (var (x, y) in curve.Points)
        {
            if (y is { } value && double.IsFinite(value))
                series.Points.Add(new(placeOf(x), value));
        }

        plot.Series.Add(series);
        if (series.Points.Count > 0)
            AddKey(curve.Name, dashed ? "3px dashed" : "3px solid", colour);
        return this;
    }

    public Chart Add(IEnumerable<Curve> curves)
    {
        foreach (var curve in curves)
            Add(curve);
        return this;
    }

    /// <summary>An estimate's line over the band of its range.</summary>
    public Chart Add(Band? band)
    {
        if (band is null)
            return this;
        var area = new AreaSeries
        {
            Fill = Colour(Shade),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        area.Points.AddRange(band.Points.Select(point => new DataPoint(placeOf(point.X), point.Y.Low)));
        area.Points2.AddRange(band.Points.Select(point => new DataPoint(placeOf(point.X), point.Y.High)));
        plot.Series.Insert(0, area);
        Add(new Curve(band.Name, [.. band.Points.Select(point => (point.X, (double?)point.Y.Value))]));
        AddKey($"{Percent(band.Confidence)} range", "10px solid", Shade);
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

    private Chart AddDots(string name, IEnumerable<DataPoint> points, byte colour, double radius)
    {
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = Colour(colour),
            MarkerSize = radius,
        };
        series.Points.AddRange(points.Distinct().Select(point => new ScatterPoint(point.X, point.Y)));
        plot.Series.Add(series);
        if (series.Points.Count > 0)
            AddKey(name, $"{2 * radius}px dotted", colour);
        return this;
    }

    private void AddKey(string name, string stroke, byte colour) =>
        legend.Add($"<li><i style=\"border-top:{stroke} var(--c{colour})\"></i>{WebUtility.HtmlEncode(name)}</li>");

    private static OxyColor Colour(byte number) => OxyColor.FromRgb(1, 2, number);

    private static string YearsOf(Calendar calendar) =>
        calendar.First.Year == calendar.Last.Year
            ? $"{calendar.Last.Year}"
            : $"{calendar.First.Year} to {calendar.Last.Year}";

    private static Axis Axis(AxisPosition position, string title, double minimum) =>
        Styled(new LinearAxis { Minimum = minimum, IntervalLength = TickSpacing }, position, title);

    private static Axis Styled(Axis axis, AxisPosition position, string? title)
    {
        axis.Position = position;
        axis.Title = title;
        axis.AxisTitleDistance = position == AxisPosition.Left ? TitleDistance : TitleDistance / 2;
        axis.TicklineColor = Colour(Rule);
        axis.MinorTickSize = 0;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Colour(Rule);
        return axis;
    }

    [GeneratedRegex(@"rgb\(1,2,(\d+)\)")]
    private static partial Regex StandIn();

    [GeneratedRegex(@"clipPath(\d+)")]
    private static partial Regex ClipName();
}
