using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads the columns that each answer one question about an issue: is it a pull request, a duplicate, or a bug?
/// </summary>
internal sealed partial class RowFlags
{
    private static readonly NameSet Genuine = new("valid");

    private readonly Table table;
    private readonly LogColumns columns;
    private readonly int id;
    private readonly List<Flag> flags;

    /// <param name="overridden">Columns that <c>--where</c> speaks of, and so decides alone.</param>
    public RowFlags(Table table, LogColumns columns, int id, int[] overridden, ImportDiagnostics diagnostics)
    {
        this.table = table;
        this.columns = columns;
        this.id = id;
        flags = [.. table.Columns.Except(overridden).Select(FlagIn).OfType<Flag>()];
        foreach (var flag in flags)
        {
            table.Reading.Use(new($"marks {flag.Reason}"), flag.Column);
            if (!columns.IsKnown(flag.Column) && table.Survey.Exists(flag.LeavesOut))
                diagnostics.Note($"{table.NameOf(flag.Column)} marks {flag.Reason}; --all-rows counts them too.");
        }
    }

    /// <summary>Why the row is left out, if it is.</summary>
    public string? Refusal(Row row)
    {
        foreach (var flag in flags)
        {
            if (flag.LeavesOut(row))
                return flag.Reason;
        }

        return null;
    }

    private static bool IsSet(string cell) => !ColumnProfile.IsMissing(cell) && BooleanCell.Read(cell) != false;

    private Flag? FlagIn(int column)
    {
        if (columns.Is(column, Meaning.PullRequest))
            return new(column, IssueTable.PullRequests, row => IsSet(row[column]) && !LinksToAnother(row, column));
        if (columns.IsKnown(column) || table.Reading.RoleOf(column) is not null)
            return null;
        if (PointerToOriginal().IsMatch(NameSet.Key(table.Header[column])))
            return new(column, IssueTable.Rejections, row => IsSet(row[column]));
        if (HoldsOwnAddresses(column))
            return new(column, IssueTable.PullRequests, row => PullRequestAddress().IsMatch(row[column]));
        return table.Profile(column).IsYesOrNo ? AnswerIn(column) : null;
    }

    private Flag? AnswerIn(int column)
    {
        var subject = Question().Replace(table.Header[column], "");
        if (columns.ValueOf(subject, MeaningRange.Outcome) == Meaning.Rejected)
            return new(column, IssueTable.Rejections, row => IsSet(row[column]));
        if (Genuine.Has(subject))
            return new(column, IssueTable.Rejections, row => row[column].Length > 0 && !IsSet(row[column]));
        return KindWords.NamesBug(subject, columns)
            ? new(column, IssueTable.OtherIssues, row => !IsSet(row[column]))
            : null;
    }

    // A bug may link to the pull request that fixes it.
    private bool LinksToAnother(Row row, int column) =>
        PullRequestAddress().Match(row[column]) is { Success: true } address
        && IdColumn.Split(row[id]) is { } own
        && address.Groups["number"].Value != $"{own.Number}"
        && columns.Tracker == Tracker.Any;

    private bool HoldsOwnAddresses(int column)
    {
        bool IsAddress(Row row) => IssueAddress().IsMatch(row[column]) || PullRequestAddress().IsMatch(row[column]);
        return table.Sample.Count > 0
            && table.Sample.TrueForAll(IsAddress)
            && (
                table.Survey.Exists(row => IssueAddress().IsMatch(row[column]))
                || !LinksToAnother(table.Sample[0], column)
            );
    }

    [GeneratedRegex(@"^https?://\S+/(pulls?|merge_requests|pull-requests)/(?<number>[0-9]+)/?$")]
    private static partial Regex PullRequestAddress();

    [GeneratedRegex(@"^https?://\S+/issues/[0-9]+/?$")]
    private static partial Regex IssueAddress();

    // GitLab's closed_as_duplicate_of, Bugzilla's dupe_of and dup_id, and MantisBT's Duplicate ID.
    [GeneratedRegex("dup(e|licate|licated)?(of|to|id|toid|ofid)$")]
    private static partial Regex PointerToOriginal();

    [GeneratedRegex(@"^[Ii]s(?=[_ A-Z])([_ ]a[_ ])?")]
    private static partial Regex Question();

    private sealed record Flag(int Column, string Reason, Predicate<Row> LeavesOut);
}
