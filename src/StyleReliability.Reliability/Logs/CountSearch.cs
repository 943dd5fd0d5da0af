using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Finds the column of counts, in a table whose rows are periods. In a list of issues, no number is one.
/// </summary>
internal sealed class CountSearch(Table table, LogColumns columns)
{
    private const int MaxNamed = 4;
    private const int MaxColumnsOfCounts = 4;

    // Numbers that are all above this are more likely ids.
    private const int MaxFirstCount = 100;

    public bool IsListOfIssues
    {
        get
        {
            Meaning[] ofOneIssue =
            [
                Meaning.Title,
                Meaning.Status,
                Meaning.Resolution,
                Meaning.Severity,
                Meaning.Priority,
            ];
            return columns.Tracker != Tracker.Any
                || (IdColumn.Find(table, columns) is not null && ofOneIssue.Any(meaning => columns.Find(meaning) >= 0));
        }
    }

    /// <summary>-1 where each row is one defect.</summary>
    public int Find(int date, ImportDiagnostics diagnostics)
    {
        if (columns.IsNamedByUser(Meaning.Cumulative) && columns.Find(Meaning.Cumulative) is >= 0 and var chosen)
            return chosen;

        var named = columns.All(Meaning.Count).Concat(columns.All(Meaning.Cumulative));
        if (date < 0)
            return named.OrderBy(column => table.Profile(column).IsConsecutive).FirstOrDefault(-1);

        bool MayCount(int column) =>
            column != date && (columns.Mostly(column, NumberColumn.IsNumber) || columns.IsBlank(column));
        var known = named.FirstOrDefault(column => MayCount(column) && !NumbersDefects(column, date), -1);
        if (!IsListOfIssues)
            return known >= 0 ? known : Unnamed(date);
        if (known >= 0)
            diagnostics.Note(
                $"Each row is one issue, so {table.NameOf(known)} is no count of defects. If it is, "
                    + $"add {columns.OptionFor(Meaning.Count, known)}."
            );
        return -1;
    }

    // "Failure" or "Defects" may head the rows' own numbers, as it must where several rows have one date.
    private bool NumbersDefects(int column, int date) =>
        table.Profile(column).IsConsecutive && !table.Profile(date).IsUnique;

    // Whole numbers beside dates may be each day's count, unless the rows are plainly single defects.
    private int Unnamed(int date)
    {
        Meaning[] ofTracker = [Meaning.Status, Meaning.Labels, Meaning.Type];
        if (columns.Find(Meaning.Id) >= 0 || (!columns.Lacks(Meaning.Title) && !ofTracker.All(columns.Lacks)))
            return -1;

        var others = table.Columns.Where(column => column != date && !columns.IsKnown(column)).ToList();
        var suspects = others.FindAll(column => MayHoldCounts(column, date, isAlone: others.Count == 1));
        if (suspects.Count == 0 || (!table.HasHeader && table.Header.Length == 2))
            return suspects.FirstOrDefault(-1);

        var cumulative = table.Profile(suspects[0]).IsRising
            ? $", or, if it is a running total, with {columns.OptionFor(Meaning.Cumulative, suspects[0])}"
            : "";
        throw table.Error(
            $"{FirstFew(suspects.ConvertAll(table.NameOf), MaxNamed, "or")} may hold each day's count; say so with "
                + $"{columns.OptionFor(Meaning.Count, suspects[0])}{cumulative}, "
                + "or count each row as one defect with --count-column none"
        );
    }

    private bool MayHoldCounts(int column, int date, bool isAlone)
    {
        if (table.Profile(column) is not { IsNumeric: true, IsConsecutive: false } values)
            return false;
        if (table.Profile(date).IsUnique)
            return !values.IsUnique || (isAlone && values.IsWhole && values.Numbers.Min() < MaxFirstCount);

        // Several rows a day are defects, or counts by component. Counts have few other columns, and are often small.
        return values is { IsWhole: true, IsUnique: false, IsConstant: false }
            && table.Header.Length <= MaxColumnsOfCounts
            && columns.Lacks(Meaning.Title)
            && values.Numbers.Min() < MaxFirstCount;
    }
}
