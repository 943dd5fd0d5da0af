namespace StyleReliability.Scanning.Sources;

/// <summary>A file that was not measured.</summary>
internal sealed record SkippedFile(string Path, string Reason, int Lines = 0)
{
    public const string Generated = "generated";
    public const string Excluded = "excluded";
    public const string Migration = "migration";
    public const string FromPackage = "from a package";
    public const string Test = "test code";
    public const string LinkLoop = "link loop";

    public Source? Source { get; init; }

    /// <summary>Whether the file should have been measured and could not be.</summary>
    public bool IsFault => Reason is not (Generated or Excluded or Migration or FromPackage or Test);

    /// <summary>Whether code may lie unmeasured behind it. A link loop leads only to where the scan has been.</summary>
    public bool HidesCode => IsFault && Reason != LinkLoop;
}
