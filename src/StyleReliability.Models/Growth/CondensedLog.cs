using System.Runtime.InteropServices;

namespace StyleReliability.Models.Growth;

/// <summary>
/// A log's failures in the form in which a likelihood sums over them. In a long log, each run of rows that is short
/// beside the time before it becomes two weighted points with the same first three moments. That is Gauss's quadrature,
/// and it makes the cost of a fit independent of the rows.
/// </summary>
internal sealed class CondensedLog
{
    private const int MaxExactRows = 1000;

    // A row may join a run when it is this short beside the time before it.
    private const double MaxRowShare = 0.005;

    // A run is at most this long beside the time before it.
    private const double MaxRunShare = 0.03;

    private readonly List<Period> periods = [];
    private readonly List<Point> points = [];

    public CondensedLog(FailureLog log)
    {
        var rows = Enumerable.Range(0, log.Rows.Length).Where(i => log.Rows[i].Failures > 0).ToList();
        var run = new List<(double Time, double Count)>();
        foreach (var i in rows)
        {
            var (from, to, count) = (i == 0 ? 0 : log.Ends[i - 1], log.Ends[i], log.Rows[i].Failures);
            var isPoint = log.Layout == Layout.Time;
            if (rows.Count <= MaxExactRows || to - from >= MaxRowShare * from)
            {
                AddExact(from, to, count, isPoint);
                continue;
            }

            if (run.Count > 0 && to > run[0].Time * (1 + MaxRunShare))
                Condense(run);
            run.Add((isPoint ? to : (from + to) / 2, count));
            LogWidths += isPoint ? 0 : count * Math.Log(to - from);
        }

        Condense(run);
    }

    /// <summary>Those whose failures count by the rise of the curve over them.</summary>
    public ReadOnlySpan<Period> Periods => CollectionsMarshal.AsSpan(periods);

    /// <summary>Those whose failures count by the slope of the curve at them.</summary>
    public ReadOnlySpan<Point> Points => CollectionsMarshal.AsSpan(points);

    /// <summary>Σ count·ln width over the periods that became points.</summary>
    public double LogWidths { get; }

    private void AddExact(double from, double to, int count, bool isPoint)
    {
        if (isPoint)
            points.Add(new(to, count));
        else
            periods.Add(new(from, to, count));
    }

    private void Condense(List<(double Time, double Count)> run)
    {
        if (run.Count == 0)
            return;

        var total = run.Sum(row => row.Count);
        var mean = run.Sum(row => row.Count * row.Time) / total;
        double Moment(int order) => run.Sum(row => row.Count * Math.Pow(row.Time - mean, order)) / total;
        var variance = Moment(2);
        if (run[0].Time == run[^1].Time || variance <= 0)
        {
            points.Add(new(mean, total));
        }
        else
        {
            // The two offsets from the mean are the roots of x² − (m₃ / m₂)·x − m₂.
            var middle = Moment(3) / variance / 2;
            var half = Math.Sqrt(middle * middle + variance);
            points.Add(new(mean + middle - half, total * (half + middle) / (2 * half)));
            points.Add(new(mean + middle + half, total * (half - middle) / (2 * half)));
        }

        run.Clear();
    }

    internal readonly record struct Period(double From, double To, int Count);

    internal readonly record struct Point(double Time, double Count)
    {
        public double LogTime { get; } = Math.Log(Time);
    }
}
