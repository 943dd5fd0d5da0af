using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Makes a log of the intervals that a table's rows stand for.</summary>
internal static class IntervalLog
{
    /// <param name="isGrouped">Whether the rows are periods, even if each has just one failure.</param>
    public static DefectLog Create(
        Table table,
        List<(Row Row, Interval Interval)> rows,
        bool isGrouped,
        ImportDiagnostics diagnostics
    )
    {
        if (rows.Count == 0)
            throw table.Error("there are no rows under the header; add the failures");
        var intervals = rows.ConvertAll(row => row.Interval);
        var log = ModelErrors.InFile(table.Name, 0, () =>
            isGrouped ? FailureLog.FromPeriods(intervals) : FailureLog.FromIntervals(intervals)
        );
        foreach (var (row, interval) in rows.Take(TableReading.ShownRows))
            table.Reading.Explain(row.Place, Describe(interval, log.Layout));
        diagnostics.Sources.Add(log.Layout == Layout.Time ? "Times between failures" : "Counts by period");
        return new(log, Unit: null, diagnostics);
    }

    public static string Describe(Interval interval, Layout layout) =>
        layout == Layout.Time && interval.Failures == 1
            ? $"a failure after a gap of {interval.Length:G6}"
            : $"{CountOf(interval.Failures, "failure")} in a time of {interval.Length:G6}";
}
