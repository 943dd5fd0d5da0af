using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Says what was read of a log, and what was left out.</summary>
internal static class LogSummary
{
    private const int MaxListed = 20;
    private const int MaxValues = 10;

    public static string Line(DefectLog log)
    {
        var diagnostics = log.Diagnostics;
        var tally = diagnostics.Tables.Count > 0 ? $" {diagnostics.Rows.Tally}." : "";
        return $"{Contents(log)}{diagnostics.Rows.Omissions}.{tally}";
    }

    /// <summary>Such as "Jira export: 60 defects in 90 days, 5 Jan to 4 Apr 2026".</summary>
    public static string Contents(DefectLog log)
    {
        var dates = log.Calendar is { } calendar ? $", {Between(calendar.First, calendar.Last)}" : "";
        return $"{log.Diagnostics.Source}: {CountOf(log.Failures.Failures, "defect")} in {log.Duration(log.Failures.Time)}{dates}";
    }

    public static IEnumerable<string> Notes(ImportDiagnostics diagnostics) =>
        [.. NotesOnValues(diagnostics), .. diagnostics.BadRows.Take(MaxListed).Select(row => row.Note)];

    public static IEnumerable<string> NotesOnValues(ImportDiagnostics diagnostics) =>
        [.. diagnostics.Notes, .. NotUnderstood(diagnostics)];

    private static string Between(DateOnly first, DateOnly last) =>
        first.Year == last.Year ? $"{first:d MMM} to {Day(last)}" : $"{Day(first)} to {Day(last)}";

    private static IEnumerable<string> NotUnderstood(ImportDiagnostics diagnostics)
    {
        foreach (var same in diagnostics.NotUnderstood.GroupBy(value => (value.Column, value.Treatment)))
        {
            var values = FirstFew([.. same.Select(value => $"{Quote(value.Text)} ({value.Count:N0})")], MaxValues);
            yield return $"Not understood under {Quote(same.Key.Column)}, and {same.Key.Treatment}: {values}. "
                + "--value says what they mean.";
        }
    }
}
