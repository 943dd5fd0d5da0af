using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Checks the columns of a table of gaps or counts against their values, and names those that are not used.</summary>
internal sealed class MeasureChecks(Table table, LogColumns columns, ImportDiagnostics diagnostics)
{
    private const int MaxNamed = 4;

    private IEnumerable<int> UnusedNumbers =>
        table.Columns.Where(column =>
            table.Reading.RoleOf(column) is null
            && (!columns.IsKnown(column) || columns.Is(column, Meaning.Hours))
            && table.Profile(column) is { IsNumeric: true, IsConsecutive: false } values
            && !Used.Any(used => RunningTotals.Are(values, used) || RunningTotals.Are(used, values))
        );

    private IEnumerable<ColumnProfile> Used =>
        table.Columns.Where(column => table.Reading.RoleOf(column) is not null).Select(table.Profile);

    /// <summary>Counts that never fall may be running totals.</summary>
    /// <param name="time">The column of times, or -1.</param>
    public void CheckCounts(int count, int time)
    {
        var counts = table.Profile(count);
        if (count >= 0 && columns.IsNamedByUser(Meaning.Count))
            NoteRunningTotal(count);
        if (
            count < 0
            || columns.IsNamedByUser(Meaning.Count)
            || columns.Is(count, Meaning.Cumulative)
            || !RunningTotals.MayBe(counts)
        )
            return;

        var name = table.NameOf(count);
        var cumulative = columns.OptionFor(Meaning.Cumulative, count);
        var plain = columns.OptionFor(Meaning.Count, count);
        if (counts is { IsConsecutive: true, Numbers: [1, ..] } && HasUnevenTimes(time))
        {
            columns.Adopt(count, Meaning.Cumulative);
            diagnostics.Note($"{name} is taken for the number of each failure. If it counts them, add {plain}.");
        }
        else if (counts is { IsConsecutive: true, Numbers: [1, ..] })
        {
            throw table.Error(
                $"{name} runs 1, 2, 3 and on, as the numbers of rows do; if each row is one failure, add --count-column none "
                    + $"and --column gap=NAME or --column failure-time=NAME; if it is each period's count, add {plain}"
            );
        }
        else if (counts.RisesIrregularly)
        {
            throw table.Error(
                $"{name} never falls; if it is a running total, add {cumulative}; if it is each period's count, add {plain}"
            );
        }
        else
        {
            diagnostics.Note($"{name} never falls. If it is a running total, add {cumulative}.");
        }
    }

    /// <summary>Test hours that never fall may be running totals, and would make the rate seem to fall.</summary>
    public void CheckHours(int hours)
    {
        if (hours < 0 || columns.IsNamedByUser(Meaning.Hours) || !RunningTotals.MayBe(table.Profile(hours)))
            return;
        throw table.Error(
            $"{table.NameOf(hours)} never falls; if it is a running total, add {columns.OptionFor(Meaning.PeriodEnd, hours)}; "
                + $"if it is each period's own, add {columns.OptionFor(Meaning.Hours, hours)}"
        );
    }

    /// <summary>For a list of times without a column of counts, where each row would be one failure.</summary>
    public void RefusePossibleCounts()
    {
        var suspects = UnusedNumbers.Where(column =>
            table.Profile(column) is { IsWhole: true } values && values.Numbers.Any(number => number != 1)
        );
        if (columns.IsNamedByUser(Meaning.Count) || suspects.FirstOrDefault(-1) is not (>= 0 and var suspect))
            return;
        var meaning = RunningTotals.MayBe(table.Profile(suspect)) ? Meaning.Cumulative : Meaning.Count;
        throw table.Error(
            $"{table.NameOf(suspect)} may count the failures; if it does, add {columns.OptionFor(meaning, suspect)}; "
                + "if each row is one failure, add --count-column none"
        );
    }

    /// <summary>Ask once the used columns have their roles.</summary>
    public void NoteUnusedNumbers()
    {
        if (columns.IsNamedByUser(Meaning.Hours) || UnusedNumbers.ToList() is not [var first, ..] unused)
            return;
        var meaning = RunningTotals.MayBe(table.Profile(first)) ? Meaning.PeriodEnd : Meaning.Hours;
        diagnostics.Note(
            $"The numbers under {FirstFew(unused.ConvertAll(table.NameOf), MaxNamed)} are not used. "
                + $"To measure time by test effort, add an option such as {columns.OptionFor(meaning, first)}."
        );
    }

    private void NoteRunningTotal(int count)
    {
        var counts = table.Profile(count);
        bool IsSummedUp(int column) =>
            column != count && !table.Profile(column).IsConstant && RunningTotals.Are(counts, table.Profile(column));
        if (RunningTotals.MayBe(counts) && table.Columns.FirstOrDefault(IsSummedUp, -1) is >= 0 and var summed)
            diagnostics.Warn(
                $"{table.NameOf(count)} is the running total of {table.NameOf(summed)}, so each period's count is more likely {columns.OptionFor(Meaning.Count, summed)}."
            );
    }

    private bool HasUnevenTimes(int time) =>
        time >= 0 && table.Profile(time) is { IsConstant: false, RisesEvenly: false };
}
