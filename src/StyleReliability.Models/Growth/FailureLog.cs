namespace StyleReliability.Models.Growth;

/// <summary>What the rows of a log stand for.</summary>
public enum Layout
{
    /// <summary>Each row is the gap before one failure. A last row with none is quiet time.</summary>
    Time,

    /// <summary>Each row is a period and its count.</summary>
    Grouped,
}

/// <summary>A stretch of test time and the failures in it or, in the time layout, at its end.</summary>
/// <param name="Length">In any one unit.</param>
/// <param name="Failures">How many.</param>
public readonly record struct Interval(double Length, int Failures);

/// <summary>When failures came during testing. One that exists is valid.</summary>
public sealed class FailureLog
{
    internal const int MaxFailures = 1_000_000_000;

    private FailureLog(Layout layout, Interval[] rows)
    {
        Layout = layout;
        Rows = rows;
        Ends = new double[rows.Length];
        Counts = new int[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            var (length, failures) = rows[i];
            if (!(length >= 0) || failures < 0)
                throw new ModelInputException($"row {i + 1} has a negative or missing time or count");
            if (failures > MaxFailures - Failures)
                throw new ModelInputException("the log has over a billion failures");
            Ends[i] = Time += length;
            Counts[i] = Failures += failures;
        }

        ModelInputException.Positive(Time, "the log's total test time");
        LogFactorials = rows.Sum(row =>
            row.Failures > 1 ? MathNet.Numerics.SpecialFunctions.FactorialLn(row.Failures) : 0
        );
    }

    /// <summary>What the rows stand for.</summary>
    public Layout Layout { get; }

    /// <summary>The rows, in order.</summary>
    public IReadOnlyList<Interval> Intervals => Array.AsReadOnly(Rows);

    /// <summary>The failures in all.</summary>
    public int Failures { get; }

    /// <summary>The test time in all, with the quiet time at the end.</summary>
    public double Time { get; }

    internal Interval[] Rows { get; }

    /// <summary>The time at the end of each row.</summary>
    internal double[] Ends { get; }

    /// <summary>The failures up to and including each row.</summary>
    internal int[] Counts { get; }

    /// <summary>Σ ln kᵢ!, the constant of a grouped likelihood.</summary>
    internal double LogFactorials { get; }

    /// <summary>A log in the time layout, from the time before each failure and the time since the last.</summary>
    /// <exception cref="ModelInputException">A time is negative, or all are 0.</exception>
    public static FailureLog FromGaps(IEnumerable<double> gaps, double quietTime = 0) =>
        new(
            Layout.Time,
            [.. gaps.Select(gap => new Interval(gap, 1)), .. quietTime == 0 ? [] : new[] { new Interval(quietTime, 0) }]
        );

    /// <summary>A grouped log of periods one time unit long.</summary>
    /// <exception cref="ModelInputException">A count is negative, or there is none.</exception>
    public static FailureLog FromCounts(IEnumerable<int> counts) =>
        FromPeriods(counts.Select(count => new Interval(1, count)));

    /// <summary>A grouped log. The failures of a period with no test time join the next period, or the last.</summary>
    /// <exception cref="ModelInputException">A time or count is negative, or no time has passed.</exception>
    public static FailureLog FromPeriods(IEnumerable<Interval> periods)
    {
        var rows = new List<Interval>();
        var waiting = 0;
        foreach (var period in new FailureLog(Layout.Grouped, [.. periods]).Rows)
        {
            waiting += period.Failures;
            if (period.Length == 0)
                continue;
            rows.Add(period with { Failures = waiting });
            waiting = 0;
        }

        rows[^1] = rows[^1] with { Failures = rows[^1].Failures + waiting };
        return new(Layout.Grouped, [.. rows]);
    }

    /// <summary>
    /// A log in the time layout when every row but the last has one failure and the last at most one; otherwise a
    /// grouped log.
    /// </summary>
    /// <exception cref="ModelInputException">A time or count is negative, or no time has passed.</exception>
    public static FailureLog FromIntervals(IReadOnlyList<Interval> intervals) =>
        intervals.SkipLast(1).All(row => row.Failures == 1) && intervals is [.., { Failures: 0 or 1 }]
            ? new(Layout.Time, [.. intervals])
            : FromPeriods(intervals);

    /// <summary>
    /// The log as it stood at a time: whole rows only, if grouped. <see langword="null"/> when no time would be left.
    /// </summary>
    public FailureLog? Until(double time)
    {
        var kept = Rows.Take(RowsEndedBy(time)).ToList();
        var end = kept.Count == 0 ? 0 : Ends[kept.Count - 1];
        if (Layout == Layout.Time && kept.Count < Rows.Length && time > end)
            kept.Add(new(time - end, 0));
        return kept.Exists(row => row.Length > 0) ? new(Layout, [.. kept]) : null;
    }

    /// <summary>The failures up to and including a time. Those of a period are spread evenly over it.</summary>
    public double FailuresBy(double time)
    {
        var ended = RowsEndedBy(time);
        var (start, before) = ended == 0 ? (0.0, 0) : (Ends[ended - 1], Counts[ended - 1]);
        return Layout == Layout.Time || ended == Rows.Length
            ? before
            : before + Rows[ended].Failures * Math.Max(0, time - start) / Rows[ended].Length;
    }

    /// <summary>The same log with its time running from 0 to 1.</summary>
    internal FailureLog Rescaled() =>
        new(Layout, Array.ConvertAll(Rows, row => row with { Length = row.Length / Time }));

    // The slack keeps a row that ends exactly at the time on the same side of it in every unit.
    private int RowsEndedBy(double time)
    {
        const double slack = 1e-11;
        var found = Array.BinarySearch(Ends, time + slack * Time);
        return found < 0 ? ~found : found + 1;
    }
}
