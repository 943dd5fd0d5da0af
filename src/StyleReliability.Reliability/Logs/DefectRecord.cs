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

    public bool WasOpenOn(DateOnly day) => IsOpen == true || Resolved > day;
}
