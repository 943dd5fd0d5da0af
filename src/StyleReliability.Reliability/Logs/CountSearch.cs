using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Finds the column of counts, in a table whose rows are periods. In a list of issues, no number is one.
/// </summary>
internal sealed class CountSearch(Table table, LogColumns columns)
{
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
        var named = columns.All(Meaning.Count).Concat(columns.All(Meaning.Cumulative));
        if (date < 0)
            return named.FirstOrDefault(-1);

        bool MayCount(int column) =>
            column != date && (columns.Mostly(column, NumberColumn.IsNumber) || columns.IsBlank(column));
        var known = named.FirstOrDefault(MayCount, -1);
        if (!IsListOfIssues)
            return known >= 0 ? known : Unnamed(date);
        if (known >= 0)
            diagnostics.Note(
                $"Each row is one issue, so {table.NameOf(known)} is no count of defects. If it is, "
                    + "add --count-column."
            );
        return -1;
    }

    // One row a day, beside a column of numbers that repeat, looks more like counts than like defects.
    private int Unnamed(int date)
    {
        bool Repeats(int column) => table.Sample.DistinctBy(row => row[column]).Count() < table.Sample.Count;
        if (Repeats(date) || columns.Find(Meaning.Id) >= 0)
            return -1;

        var numeric = table.Columns.Where(column => column != date && columns.Mostly(column, NumberColumn.IsNumber));
        var suspect = numeric.FirstOrDefault(column => Repeats(column) && !columns.IsKnown(column), -1);
        if (suspect < 0 || (!table.HasHeader && table.Header.Length == 2))
            return suspect;
        throw table.Error(
            $"{Quote(table.Header[suspect])} may hold each day's count; say so with --count-column, "
                + "or count each row as one defect with --count-column none"
        );
    }
}
