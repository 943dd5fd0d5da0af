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
        var dates = log.Calendar is { } calendar ? $", {Between(calendar.First, calendar.Last)}" : "";
        var tally = diagnostics.Tables.Count > 0 ? $" {diagnostics.Rows.Tally}." : "";
        return $"{diagnostics.Source}: {CountOf(log.Failures.Failures, "defect")} in "
            + $"{log.Duration(log.Failures.Time)}{dates}{diagnostics.Rows.Omissions}.{tally}";
    }

    public static IEnumerable<string> Notes(ImportDiagnostics diagnostics) =>
        [
            .. diagnostics.Notes,
            .. NotUnderstood(diagnostics),
            .. diagnostics.BadRows.Take(MaxListed).Select(row => row.Note),
        ];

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
