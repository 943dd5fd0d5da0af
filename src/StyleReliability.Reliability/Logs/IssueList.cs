using StyleReliability.Input;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// The issues of all exports. An id that comes again, in the same export or a later one, counts once, as it stood last.
/// </summary>
internal sealed class IssueList(LogOptions options, ImportDiagnostics diagnostics)
{
    public const string Repeats = "repeats of an id";

    private readonly Dictionary<string, Issue> byId = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Issue> withoutId = [];
    private InputException? noBug;
    private bool hasBug;

    public IEnumerable<DefectRecord> LeftOut =>
        byId.Values.Concat(withoutId).Where(issue => issue.Reason is not null).Select(issue => issue.Defect);

    public void Add(IssueTable table)
    {
        var issues = table.Read();
        noBug ??= table.NoBugError;
        hasBug |= table.NoBugError is null && issues.Count > 0;
        foreach (var issue in issues)
        {
            if (issue.Key is "" or [Issue.WholeRowMark, ..])
                withoutId.Add(issue);
            else
                Keep(issue);
        }
    }

    public List<DefectRecord> Defects()
    {
        // One page of a long export may hold no bug, but all of them may not.
        if (noBug is not null && !hasBug)
            throw noBug;

        var issues = byId.Values.Concat(withoutId).ToList();
        var reasons = issues.Select(issue => issue.Reason).OfType<string>().CountBy(reason => reason);
        foreach (var (reason, count) in reasons.OrderByDescending(pair => pair.Value))
            diagnostics.Rows.LeaveOut(reason, count);
        WarnOfIdenticalRows();
        WarnOfLapse(issues);
        return [.. issues.Where(issue => issue.Reason is null).Select(issue => issue.Defect)];
    }

    private void Keep(Issue issue)
    {
        // The projects of one export may each number their issues from 1.
        if (
            byId.TryGetValue(issue.Key, out var other)
            && other.Defect.Day != issue.Defect.Day
            && other.TitleHash != issue.TitleHash
        )
            issue = issue with { Key = $"{issue.Key} {issue.Defect.Day.DayNumber}" };

        if (byId.TryGetValue(issue.Key, out var earlier))
        {
            diagnostics.Rows.LeaveOut(Repeats);
            if (earlier.Defect.Day != issue.Defect.Day)
            {
                diagnostics.Note(
                    "An id comes again with another date, and the earlier date is used. "
                        + "If these are different defects, renumber them."
                );
            }

            if (earlier.Defect.Day < issue.Defect.Day)
                issue = issue with { Defect = issue.Defect with { Day = earlier.Defect.Day } };
        }

        byId[issue.Key] = issue;
    }

    private void WarnOfLapse(List<Issue> issues)
    {
        if (options.IsUpToDate || !issues.Exists(issue => issue.IsUnmarked))
            return;
        if (LabellingLapse.Find(issues.Where(issue => options.Covers(issue.Defect.Day))) is { } lapse)
            diagnostics.WarnOfMissingDefects(lapse.Cause, lapse.Warning);
    }

    private void WarnOfIdenticalRows()
    {
        var seen = new HashSet<string>();
        var repeats = withoutId.FindAll(issue => issue is { Reason: null, Key.Length: > 0 } && !seen.Add(issue.Key));
        if (repeats is not [{ Defect.Place: var (file, line) }, ..])
            return;

        diagnostics.Warn(
            $"{CountOf(repeats.Count, "row")} identical to an earlier one counted too, "
                + $"the first in {Path.GetFileName(file)}, line {line}. "
                + "No id shows whether they are repeats; export one, or name it with --column id=NAME."
        );
    }
}
