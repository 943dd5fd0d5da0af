using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Works out the shape of a log without dates, which is complete in itself, and reads it.</summary>
/// <param name="count">The column of counts, or -1.</param>
internal sealed class UndatedTable(
    Table table,
    LogColumns columns,
    int count,
    LogOptions options,
    ImportDiagnostics diagnostics
)
{
    // With more unknown columns than this, and none for the period, a table's rows may be modules or people.
    private const int MaxUnknownColumns = 3;
    private const int MaxNamed = 10;

    private bool IsFiltered => options is not { Conditions: [], By: null };

    public DefectLog Read()
    {
        if (table.Source is CasreRows casre)
            return Unfiltered(new CasreLog(table, columns, casre, diagnostics).Read);
        if (
            options is { CountColumn: null, Columns.Count: 0 }
            && new RsratLog(table, columns, diagnostics) is { Fits: true } rsrat
        )
            return Unfiltered(rsrat.Read);

        var search = new MeasureSearch(table, columns, count, diagnostics);
        var period = search.Period;
        var time = IsFiltered && count >= 0 && period >= 0 ? -1 : search.FindTime();
        if (time < 0 && count < 0)
            throw NoShape();

        new MeasureChecks(table, columns, diagnostics).CheckCounts(count, time);
        return time >= 0
            ? Unfiltered(new GapTable(table, columns, time, count, diagnostics).Read)
            : Periods(search.Period);
    }

    private DefectLog Unfiltered(Func<DefectLog> read) =>
        IsFiltered
            ? throw table.Error(
                "--where and --by need a row for each defect or period, and this is a list of gaps; leave them out"
            )
            : read();

    private DefectLog Periods(int period)
    {
        var unknown = table.Columns.Where(column => !columns.IsKnown(column)).ToList();
        if (
            period < 0
            && options.CountColumn is null
            && !columns.IsNamedByUser(Meaning.Hours)
            && unknown.Count > MaxUnknownColumns
        )
        {
            throw table.Error(
                "no column shows that the rows are periods of time; if they are, "
                    + $"confirm it with {columns.OptionFor(Meaning.Count, count)}"
            );
        }

        return new PeriodTable(table, columns, (period, count), options, diagnostics).Undated();
    }

    private InputException NoShape()
    {
        var numbers = table
            .Columns.Where(column =>
                table.Profile(column) is { IsNumeric: true, IsConsecutive: false, IsConstant: false }
            )
            .Where(column => !columns.Is(column, Meaning.Id))
            .ToList();
        var isAllNumbers = table.Columns.All(column => table.Profile(column).IsNumeric);
        if (!table.HasHeader && isAllNumbers && numbers is [.., var last])
        {
            var both = numbers is [var first, _]
                ? $"; for both add {columns.OptionFor(Meaning.Gap, first)} {columns.OptionFor(Meaning.Count, last)}"
                : "";
            return table.Error(
                $"the columns of numbers have no header, so say what {table.NameOf(last)} is: {Readings(last)}{both}. "
                    + "If each line is one number with a decimal comma, add the header 'interval'"
            );
        }

        var names = table.HasHeader ? $" among {FirstFew([.. table.Header.Select(Quote)], MaxNamed)}" : "";
        var advice = (columns.Tracker == Tracker.Any, numbers) switch
        {
            (false, _) => $"in {columns.Tracker.Name}, {columns.Dialect.Advice}",
            (_, [var only]) =>
                $"name one with --date-column or --count-column, or say what {table.NameOf(only)} is: {Readings(only)}",
            _ =>
                "name one with --date-column or --count-column, or with --column gap=NAME, failure-time=NAME or cumulative=NAME",
        };
        return table.Error($"there is no column of dates, gaps or counts{names}; {advice}");
    }

    private string Readings(int column) =>
        table.Profile(column).IsRising
            ? $"for the times of failures add {columns.OptionFor(Meaning.FailureTime, column)}, "
                + $"and for a running total of them add {columns.OptionFor(Meaning.Cumulative, column)}"
            : $"for the gaps between failures add {columns.OptionFor(Meaning.Gap, column)}, "
                + $"and for each period's count add {columns.OptionFor(Meaning.Count, column)}";
}
