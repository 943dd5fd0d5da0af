using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads logs without dates: <c>interval,failures</c>, one column of gaps, and SFRAT's <c>IF</c>, <c>FT</c>, <c>T</c>,
/// <c>FC</c> and <c>CFC</c>.
/// </summary>
internal static class GapTable
{
    /// <summary><see langword="null"/> when the table has another shape.</summary>
    public static DefectLog? Read(
        Table table,
        LogColumns columns,
        int count,
        LogOptions options,
        ImportDiagnostics diagnostics
    )
    {
        var time = TimeColumn(table, columns, count);
        if (time < 0)
            return null;
        var heading = table.Header[time];
        var filter = new RowFilter(table, columns, options);
        if (filter.Needed.Any())
            throw table.Error(
                "--where and --by need a row for each defect or period, and this is a list of gaps; leave them out"
            );
        var rows = WithoutSums([.. table.Rows(time, count)], table, [time, count], diagnostics);
        var times = NumberColumn.Read(table, rows, time);
        var counts =
            count < 0 ? Array.ConvertAll(times, _ => (double?)1) : NumberColumn.Read(table, rows, count, whole: true);
        if (columns.Is(time, Meaning.FailureTime) || columns.Is(time, Meaning.PeriodEnd))
            times = Steps(table, rows, times, "time");
        if (count >= 0 && columns.Is(count, Meaning.Cumulative))
            counts = Steps(table, rows, counts, "count");
        var intervals = times
            .Zip(counts)
            .Where(pair => pair is (not null, not null))
            .Select(pair => new Interval(pair.First!.Value, (int)pair.Second!))
            .ToList();
        if (intervals.Count == 0)
            throw table.Error("there are no rows under the header; add the failures");
        var log = ModelErrors.InFile(table.Name, 0, () =>
            columns.Is(time, Meaning.PeriodEnd)
                ? FailureLog.FromPeriods(intervals)
                : FailureLog.FromIntervals(intervals)
        );
        diagnostics.Sources.Add(log.Layout == Layout.Time ? "Times between failures" : "Counts by period");
        if (count < 0 && !columns.Is(time, Meaning.FailureTime))
        {
            diagnostics.Note(
                "Each value is taken for the gap before a failure. For times from the start, head the column FT."
            );
        }

        return new(
            log,
            heading.Split('(', ')', '[', ']') is [_, [_, ..] unit, ..] ? DefectLog.UnitNamed(unit) : null,
            diagnostics
        );
    }

    /// <summary>The steps of a cumulative column.</summary>
    public static double?[] Steps(Table table, IReadOnlyList<Row> rows, double?[] totals, string what)
    {
        var steps = new double?[totals.Length];
        var reached = 0.0;
        foreach (var (i, total) in totals.Index().Where(item => item.Item is not null))
        {
            if (total < reached)
                table.Reject(rows[i].Place, $"the cumulative {what} falls from {reached} to {total}");
            else
            {
                steps[i] = total - reached;
                reached = total!.Value;
            }
        }

        return steps;
    }

    private static int TimeColumn(Table table, LogColumns columns, int count)
    {
        if (columns.All(Meaning.Gap).Concat(columns.All(Meaning.FailureTime)).FirstOrDefault(-1) is >= 0 and var named)
            return named;
        if (count >= 0)
            return columns.Find(Meaning.PeriodEnd);
        var isNumeric =
            table.Sample.Count > 0 && table.Sample[0].Cells.Take(table.Header.Length).All(NumberColumn.IsNumber);
        if (!isNumeric || table.Header.Length > 2 || (table.HasHeader && table.Header.Length > 1))
            return -1;
        if (table.Header.Length == 2)
        {
            throw table.Error(
                "two columns of numbers, or numbers with decimal commas, need a header; "
                    + "add 'interval,failures' or 'interval'"
            );
        }

        return 0;
    }

    // A spreadsheet's row of sums often has no label.
    private static List<Row> WithoutSums(List<Row> rows, Table table, int[] columns, ImportDiagnostics diagnostics)
    {
        const double rounding = 1e-6;
        const int mostByChance = 3;
        bool IsSum(int column) =>
            NumberColumn.Read(table, rows, column) is [.. var above, { } last]
            && Math.Abs(above.Sum()!.Value - last) <= rounding * last;
        if (rows.Count <= mostByChance || columns.Contains(-1) || !Array.TrueForAll(columns, IsSum))
            return rows;
        table.Skip(rows[^1], SkipReason.Totals);
        diagnostics.Note($"Line {rows[^1].Line} holds the sums of the rows above it, and is left out.");
        return rows[..^1];
    }
}
