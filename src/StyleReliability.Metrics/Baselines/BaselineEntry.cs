namespace StyleReliability.Metrics.Baselines;

/// <summary>An accepted finding. It has no line number, so it survives moved and reformatted code.</summary>
/// <param name="File">From the repository's root.</param>
/// <param name="Owner">The procedure or type.</param>
/// <param name="Hash">Of the offending code without its white space.</param>
internal sealed record BaselineEntry(string File, string Owner, string Rule, string Hash, decimal Points)
{
    /// <summary>A hash of that code with all names alike. Earlier releases wrote none.</summary>
    public string? Shape { get; init; }

    /// <summary>The <see cref="CodeSketch"/> of its owner. Earlier releases wrote none.</summary>
    public string? Sketch { get; init; }
}

/// <summary>A measured file, with its path from the repository's root.</summary>
internal sealed record RepositoryFile(string Path, FileMeasure Measure)
{
    public IEnumerable<PlacedFinding> Findings => Measure.Findings.Select(Place);

    public PlacedFinding Place(Finding finding) => new(Path, Measure.OwnerOf(finding), finding);
}

/// <summary>A finding in the terms of a baseline.</summary>
internal sealed class PlacedFinding(string file, string owner, Finding finding)
{
    public Finding Finding => finding;

    /// <summary>Its entry without the sketch, which takes time to make.</summary>
    public BaselineEntry Key { get; } =
        new(file, owner, finding.Rule, $"{finding.Fingerprint:x16}", finding.Points)
        {
            Shape = finding.Shape is { } shape ? $"{shape >> 32:x8}" : null,
        };

    public BaselineEntry ToEntry() => Key with { Sketch = CodeSketch.Write(finding.Features) };
}
