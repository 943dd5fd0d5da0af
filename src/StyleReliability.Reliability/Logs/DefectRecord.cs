using StyleReliability.Input.Text;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Defects that were found on a day, or in a period that starts on it.</summary>
internal sealed record DefectRecord(DateOnly Day, int Count, string[] Groups)
{
    public int Days { get; init; } = 1;

    public DateOnly LastDay => Day.AddDays(Days - 1);

    /// <summary>The test hours, where the log has them.</summary>
    public double? Hours { get; init; }

    public (string File, int Line)? Place { get; init; }

    /// <summary>As written: none, one or a list.</summary>
    public string Version { get; init; } = "";

    public string Priority { get; init; } = "";

    /// <summary>On the day of the export; <see langword="null"/> where it does not say.</summary>
    public bool? IsOpen { get; init; }

    public DateOnly? Resolved { get; init; }

    /// <summary>Such as "1 defect on 5 Jan 2026, version 4.2, High, open".</summary>
    public string Description
    {
        get
        {
            string?[] parts =
            [
                $"{CountOf(Count, "defect")} {(Days == 1 ? "on" : $"in the {Days} days from")} {Wording.Day(Day)}",
                Hours is { } hours ? CountOf(hours, "test hour") : null,
                Version.Length > 0 ? $"version {Version}" : null,
                Priority,
                IsOpen is { } isOpen ? StateOf(isOpen) : null,
            ];
            return string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        }
    }

    public bool WasOpenOn(DateOnly day) => IsOpen == true || Resolved > day;

    private string StateOf(bool isOpen) =>
        (isOpen, Resolved) switch
        {
            (true, _) => "open",
            (_, { } day) => $"resolved on {Wording.Day(day)}",
            _ => "closed",
        };
}
