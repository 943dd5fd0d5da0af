namespace StyleReliability.Cli.Sources;

/// <summary>What the user asked of a scan, before any gate.</summary>
internal sealed record ScanOptions(Terminal Terminal)
{
    public Preset? Preset { get; init; }

    public IReadOnlyList<string> Symbols { get; init; } = [];

    public IReadOnlyList<string> Excludes { get; init; } = [];

    /// <summary>The folder of the gate settings, from which their globs start.</summary>
    public string? SettingsFolder { get; init; }
}

/// <summary>A measured file. Its path is relative to the scanned folder.</summary>
internal sealed record ScannedFile(string Path, Source Source, Settings Settings, FileMeasure Measure)
{
    public string FullPath => Source.FullPath;

    /// <summary>The line of the first syntax error.</summary>
    public int? SyntaxError { get; init; }

    /// <summary>The procedure or type that holds a finding.</summary>
    public string OwnerOf(Finding finding) =>
        finding.Procedure >= 0 ? Measure.Procedures[finding.Procedure].Name
        : finding.Type >= 0 ? Measure.Types[finding.Type].Name
        : "";
}

/// <summary>A file that was not measured.</summary>
internal sealed record Skipped(string Path, string Reason, int Lines = 0)
{
    public const string Generated = "generated";
    public const string Excluded = "excluded";

    /// <summary>Whether the file should have been measured and could not be.</summary>
    public bool IsFault => Reason is not (Generated or Excluded);
}

internal sealed record Located(ScannedFile File, Finding Finding)
{
    public string Place => $"{File.Path}:{Finding.Start.Line}";
}

/// <summary>The measured files under a folder, in path order.</summary>
internal sealed record Scan(string Root, List<ScannedFile> Files, List<Skipped> Skipped, List<string> Notes)
{
    public Tally Tally => TallyOf(Files);

    public IEnumerable<Located> Findings =>
        Files.SelectMany(file => file.Measure.Findings.Select(finding => new Located(file, finding)));

    /// <summary>The repository's root, or the scanned folder outside one.</summary>
    public string Top => Cli.Files.Paths.RepositoryOf(Root) ?? Root;

    public double Volume => Files.Sum(file => file.Measure.Halstead.Volume);

    public IEnumerable<IGrouping<string?, ScannedFile>> Projects =>
        Files.GroupBy(file => file.Source.Project.Path).OrderBy(group => group.Key, StringComparer.Ordinal);

    public static Tally TallyOf(IEnumerable<ScannedFile> files) =>
        Tally.Sum(files.Select(file => file.Measure.Tally()));
}
