using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads tables with a row for each issue. An id that comes again, in the same export or a later one, counts once, as
/// it stood last.
/// </summary>
internal sealed class IssueList(LogOptions options, Reading reading)
{
    private const string OtherIssues = "other issues";
    private const string PullRequests = "pull requests";

    private readonly Dictionary<string, Issue> byId = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Issue> withoutId = [];

    public void Add(Table table, int dateColumn)
    {
        var tracker = Tracker.Of(table);
        var filter = new RowFilter(table, options);
        var dates = new DateColumn(table, dateColumn);
        var triage = new Triage(table, tracker, filter.Filtered);
        var id = table.Find(Columns.Id);
        var pull = table.Find(Columns.PullRequest);
        var entries = new List<Entry>();
        foreach (var row in table.Rows([dateColumn, .. triage.Needed, .. filter.Needed]))
        {
            var refusal = triage.IsWish(row) ? OtherIssues : filter.Refusal(row);
            if (row[pull].Length > 0)
                refusal = PullRequests;
            var date = dates.Add(row, required: true);
            if (date >= 0)
                entries.Add(new(row[id], date, triage.Read(row), refusal, filter.Groups(row)));
        }

        var days = dates.Resolve();
        var onlyBugs = triage.HasKinds && TellsBugsApart(table, tracker, entries);
        foreach (var entry in entries.Where(entry => days[entry.Date] is not null))
        {
            // GitHub and GitLab number each project's issues from 1, so there the same number on another day is another
            // issue.
            var day = days[entry.Date]!.Value;
            var key = entry.Id.Length > 0 && tracker.NumbersByProject ? $"{entry.Id} {day.DayNumber}" : entry.Id;
            Keep(key, new(new(day, 1, entry.Groups), ReasonToLeave(entry, onlyBugs)));
        }

        reading.Sources.Add(tracker.Name);
        reading.Note(
            $"Dates are from {(table.HasHeader ? Quote(table.Header[dateColumn]) : "the only column of dates")}; "
                + "--date-column and --where change what is read."
        );
    }

    public List<Found> Defects()
    {
        var issues = byId.Values.Concat(withoutId).ToList();
        foreach (
            var (reason, count) in issues
                .Select(issue => issue.Reason)
                .OfType<string>()
                .CountBy(reason => reason)
                .OrderByDescending(pair => pair.Value)
        )
        {
            reading.Leave(reason, count);
        }

        return [.. issues.Where(issue => issue.Reason is null).Select(issue => issue.Found)];
    }

    private static string? ReasonToLeave(Entry entry, bool onlyBugs)
    {
        if (onlyBugs && !entry.Signs.HasFlag(Signs.Bug) && entry.Refusal != PullRequests)
            return OtherIssues;
        return entry.Refusal ?? (entry.Signs.HasFlag(Signs.Rejected) ? "duplicates or rejected" : null);
    }

    // In a plain list of defects, "Type" may hold "UI" and "Logic", and then says nothing against any row.
    private bool TellsBugsApart(Table table, Tracker tracker, List<Entry> entries)
    {
        if (entries.Count == 0 || entries.Exists(entry => entry.Signs.HasFlag(Signs.Bug)))
            return true;
        if (tracker != Tracker.Unknown || entries.Exists(entry => entry.Signs.HasFlag(Signs.OtherWork)))
        {
            var column = table.Header[
                table.Find(Columns.Labels) is >= 0 and var labels && tracker.UsesLabels
                    ? labels
                    : table.Find(Columns.Type)
            ];
            throw table.Unusable(
                $"no row has a type or label that marks a bug; say which rows count, as in --where '{column}=VALUE'"
            );
        }

        reading.Note("No type or label marks a bug, so every row counts.");
        return false;
    }

    private void Keep(string id, Issue issue)
    {
        if (byId.TryGetValue(id, out var earlier))
        {
            reading.Leave("repeats of an id");
            if (earlier.Found.Day != issue.Found.Day)
            {
                reading.Note(
                    "An id comes again with another date, and the earlier date is used. "
                        + "If these are different defects, renumber them."
                );
            }

            if (earlier.Found.Day < issue.Found.Day)
                issue = issue with { Found = issue.Found with { Day = earlier.Found.Day } };
        }

        if (id.Length > 0)
            byId[id] = issue;
        else
            withoutId.Add(issue);
    }

    private readonly record struct Entry(string Id, int Date, Signs Signs, string? Refusal, string[] Groups);

    private readonly record struct Issue(Found Found, string? Reason);
}
