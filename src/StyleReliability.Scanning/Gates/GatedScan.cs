using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Analyses;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Gates;

/// <summary>The findings of one procedure or type.</summary>
internal sealed record DeclarationFindings(List<FileFinding> Findings)
{
    public decimal Points { get; } = Findings.Sum(found => found.Finding.Points);
}

/// <summary>A scan with all that was asked of it: the result that every format renders.</summary>
internal sealed class GatedScan
{
    private readonly HashSet<Finding> newlyVisible;

    public GatedScan(
        Scan whole,
        Gate gate,
        BaselineMatch? baseline,
        ChangedCode? change,
        FurtherResults? further = null,
        EarlierEditionView? earlier = null
    )
    {
        CrossFile = further?.Wide;
        Coverage = further?.Coverage;
        Scan = change?.Scan ?? whole;
        Gate = gate;
        Baseline = baseline;
        Change = change;
        var unknown = Scan
            .Findings.Where(found => baseline?.Knows(found.File, found.Finding) != true)
            .ToLookup(found => earlier?.FailsToo(found) != false);
        NewFindings = [.. unknown[true]];
        NewlyVisible = [.. unknown[false]];
        newlyVisible = new(NewlyVisible.Select(found => found.Finding), ReferenceEqualityComparer.Instance);
        Failures = gate.Check(Scan, NewFindings, earlier?.Tally);
        Failures.AddRange(CrossFile is null ? [] : gate.Check(CrossFile));
        Failures.AddRange(Coverage is null ? [] : gate.Check(Coverage));
        WaivedMinimums = earlier is null
            ? []
            : [.. gate.Minimums.Where(minimum => !minimum.IsMetBy(Scan.Tally) && minimum.IsMetBy(earlier.Tally))];
        Totals = new(Scan.Files);
        Product = new(Scan.Files.Where(file => !file.IsTest));
        Tests = new(Scan.Files.Where(file => file.IsTest));
        Projects = Scan.Projects();
        var measures = Scan.Files.ConvertAll(file => file.Measure);
        var lengths = measures
            .SelectMany(file => file.Procedures)
            .ToList()
            .ConvertAll(procedure => procedure.Statements);
        Mu = ClassicMeasures.Mu(lengths, whole.Files[0].Settings[Limit.IdealLength]);
        Classic = whole.Files.Exists(file => file.Settings.Preset == Preset.Classic)
            ? ClassicMeasures.Measure(measures)
            : null;
    }

    public Scan Scan { get; }

    public Totals Totals { get; }

    public Totals Product { get; }

    public Totals Tests { get; }

    public List<ScannedProject> Projects { get; }

    public Gate Gate { get; }

    public CrossFileChecks? CrossFile { get; }

    public TestCoverage? Coverage { get; }

    public BaselineMatch? Baseline { get; }

    public ChangedCode? Change { get; }

    /// <summary>The findings that no baseline holds.</summary>
    public List<FileFinding> NewFindings { get; }

    /// <summary>Those that the edition of the baseline could not have made. They fail no gate.</summary>
    public List<FileFinding> NewlyVisible { get; }

    /// <summary>Those that are met only as that edition scores the code.</summary>
    public List<ScoreMinimum> WaivedMinimums { get; }

    public List<GateFailure> Failures { get; }

    public double? Mu { get; }

    public ClassicMeasures? Classic { get; }

    public double? Alpha => Mu * Classic?.Beta;

    public ClassicVerdicts Verdicts => ClassicVerdicts.From(Mu, Alpha, Classic);

    public double? Epsilon { get; init; }

    public int Known => Scan.Findings.Count() - NewFindings.Count - NewlyVisible.Count;

    public int Suppressed => Scan.Files.Sum(file => file.Measure.AllFindings.Count(finding => finding.IsSuppressed));

    public int InactiveLines => Scan.Files.Sum(file => file.Measure.InactiveLines);

    public int GeneratedLines =>
        Scan.Files.Sum(file => file.Measure.GeneratedLines)
        + Scan.Skipped.Where(file => file.Reason == SkippedFile.Generated).Sum(file => file.Lines);

    public int MigrationLines =>
        Scan.Files.Sum(file => file.Measure.MigrationLines)
        + Scan.Skipped.Where(file => file.Reason == SkippedFile.Migration).Sum(file => file.Lines);

    public int FilesSkippedAs(string reason) => Scan.Skipped.Count(file => file.Reason == reason);

    /// <summary>How far a score has moved in the changed procedures.</summary>
    public double Move(Category? category) => Totals.Tally.Score(category) - Change!.Before.Score(category);

    /// <summary>The new findings of each procedure or type, both costliest first.</summary>
    public IEnumerable<DeclarationFindings> Places() =>
        NewFindings
            .GroupBy(found => $"{found.File.Path}\n{found.Finding.Type}\n{found.Finding.Procedure}")
            .Select(same => new DeclarationFindings([.. same.OrderByDescending(found => found.Finding.Points)]))
            .OrderByDescending(place => place.Points);

    public bool IsKnown(ScannedFile file, Finding finding) => Baseline?.Knows(file, finding) == true;

    public bool IsNewlyVisible(Finding finding) => newlyVisible.Contains(finding);

    public bool IsNew(ScannedFile file, Finding finding) => !IsKnown(file, finding) && !IsNewlyVisible(finding);
}
