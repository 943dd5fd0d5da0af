using StyleReliability.Cli.Sources;

namespace StyleReliability.Cli.Gates;

/// <summary>A scan with all that was asked of it: the result that every format renders.</summary>
internal sealed class GatedScan
{
    public GatedScan(Scan whole, Gate gate, BaselineMatch? baseline, ChangedCode? change)
    {
        Scan = change?.Scan ?? whole;
        Gate = gate;
        Baseline = baseline;
        Change = change;
        Fresh = [.. Scan.Findings.Where(found => !IsKnown(found.File, found.Finding))];
        Failures = gate.Check(Scan, Fresh);
        var measures = Scan.Files.ConvertAll(file => file.Measure);
        var lengths = measures
            .SelectMany(file => file.Procedures)
            .ToList()
            .ConvertAll(procedure => procedure.Statements);
        Mu = ClassicMeasures.Mu(lengths, whole.Files[0].Settings[Limit.IdealLength]);
        Classic = whole.Files.Exists(file => file.Settings.Preset == Preset.Classic)
            ? ClassicMeasures.Of(measures)
            : null;
    }

    public Scan Scan { get; }

    public Gate Gate { get; }

    public BaselineMatch? Baseline { get; }

    public ChangedCode? Change { get; }

    /// <summary>The findings that no baseline holds.</summary>
    public List<Located> Fresh { get; }

    public List<GateFailure> Failures { get; }

    public double? Mu { get; }

    public ClassicMeasures? Classic { get; }

    public double? Alpha => Mu * Classic?.Beta;

    public double? Epsilon { get; init; }

    public int Known => Scan.Findings.Count() - Fresh.Count;

    public int Suppressed => Scan.Files.Sum(file => file.Measure.AllFindings.Count(finding => finding.IsSuppressed));

    public int InactiveLines => Scan.Files.Sum(file => file.Measure.InactiveLines);

    public int GeneratedLines =>
        Scan.Files.Sum(file => file.Measure.GeneratedLines)
        + Scan.Skipped.Where(file => file.Reason == Skipped.Generated).Sum(file => file.Lines);

    public bool IsKnown(ScannedFile file, Finding finding) => Baseline?.Knows(file, finding) == true;
}
