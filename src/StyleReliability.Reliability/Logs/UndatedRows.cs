using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Knows the rows without a date that are no issue, in a list that is kept by hand. Give it the rows in their order.
/// </summary>
internal sealed class UndatedRows(
    Table table,
    LogColumns columns,
    (int Date, int Id) used,
    ImportDiagnostics diagnostics
)
{
    // With fewer columns, a row that lacks only its date has one cell too.
    private const int MinColumns = 3;

    private static readonly SkipReason Heading = new("rows of section headings", "it is a section's heading");
    private static readonly SkipReason Continuation = new("rows continuing the issue above");
    private static readonly SkipReason Unused = new("rows with only an id");

    // A row that fills one of these is an issue of its own.
    private readonly int[] ofOneIssue =
    [
        columns.Find(Meaning.Title),
        .. new[] { Meaning.Type, Meaning.Status, Meaning.Severity, Meaning.Priority }.SelectMany(columns.All),
    ];
    private string? idAbove;

    public SkipReason? ReasonToSkip(Row row)
    {
        var isHeadingInDateColumn = used.Date == 0 && row.Filled == 1 && !row[0].Any(char.IsDigit);
        if (row[used.Date].Length > 0 && !isHeadingInDateColumn)
        {
            idAbove = row[used.Id];
            return null;
        }

        if (table.Source.IsHeaderFirst || table.Header.Length < MinColumns)
            return null;
        if (row.Filled == 1 && IdColumn.Split(row[used.Id]) is not null)
            return Unused;
        if (row.Filled == 1 && row[0].Length > 0)
            return HeadingOf(row);
        return Continues(row) ? Continuation : null;
    }

    private bool Continues(Row row)
    {
        // Without a column that tells one issue from the next, any row could be a new one.
        if (idAbove is null || (used.Id < 0 && ofOneIssue[0] < 0))
            return false;
        var hasNoOwnId = row[used.Id].Length == 0 || row[used.Id] == idAbove;
        var hasNoOwnFields = Array.TrueForAll(ofOneIssue, column => row[column].Length == 0);
        return hasNoOwnId && (hasNoOwnFields || (row.Filled == 1 && idAbove.Length > 0));
    }

    private SkipReason HeadingOf(Row row)
    {
        if (KindWords.NamesRequest(row[0]) || Vocabulary.Means(row[0].TrimEnd('s'), Meaning.Rejected))
        {
            diagnostics.Warn(
                $"The rows under the heading {Quote(row[0])}, on line {row.Line}, count like all others. "
                    + "If they are no defects, say so in a column 'Type' or 'Resolution'."
            );
        }

        return Heading;
    }
}
