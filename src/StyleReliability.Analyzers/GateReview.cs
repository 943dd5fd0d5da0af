using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Rules.Design;

namespace StyleReliability.Analyzers;

/// <summary>A finding as the gate sees it.</summary>
/// <param name="IsHint">Whether it can fail no gate, and so must not show in a build either.</param>
internal sealed record ReviewedFinding(Finding Finding, bool IsHint);

/// <summary>Sets one file's findings against the gate's baseline, with the matcher that a scan uses.</summary>
internal sealed class GateReview(
    Compilation compilation,
    AnalyzerOptions options,
    ProjectSettings project,
    ProjectFiles files
)
{
    // The files that a file's findings may have moved from.
    private const int MaxOrigins = 20;

    private readonly Lazy<ProjectFiles> earlierFiles = new(() =>
        new(compilation, options, new(compilation, options) { Edition = project.Gate.Baseline!.Edition })
    );

    /// <summary>All of the file's findings, in their order.</summary>
    public IEnumerable<ReviewedFinding> Review(string path, FileMeasure measure, CancellationToken cancellation)
    {
        if (project.Gate.Settings is not { } gate || measure.AllFindings.Count == 0)
            return measure.AllFindings.Select(finding => new ReviewedFinding(finding, IsHint: false));
        if (!gate.Covers(path) || (gate.ExcludesTests && (measure.HoldsTests || project.IsTestProject)))
            return measure.AllFindings.Select(finding => Hint(finding, "outside the gate"));
        if (project.Gate.Baseline is not { } baseline)
            return measure.AllFindings.Select(finding => new ReviewedFinding(finding, IsHint: false));

        var file = new RepositoryFile(gate.FromRoot(path), measure);
        var match = Match(file, files, cancellation);
        var earlier = new Lazy<List<PlacedFinding>>(() => FailingInEarlierEdition(path, cancellation));
        bool FailedEarlierToo(Finding finding) =>
            RuleCatalog.Find(finding.Rule) is CrossFileRule
                ? baseline.Edition.Has(Capability.CrossFileRules)
                : earlier.Value.Exists(old => EarlierFindings.AreSame(old, file.Place(finding)));
        return measure.AllFindings.Select(finding =>
            match.StandingOf(file.Path, finding) switch
            {
                _ when finding.IsSuppressed => new(finding, IsHint: false),
                { IsAccepted: true } => Hint(finding, "accepted in the baseline"),
                _ when baseline.Edition != Edition.Current && !FailedEarlierToo(finding) => Hint(
                    finding,
                    "newly visible to these rules"
                ),
                { Growth: { } growth } => new(
                    finding with
                    {
                        Message = growth.Explain(finding.Message),
                    },
                    IsHint: false
                ),
                _ => new(finding, IsHint: false),
            }
        );
    }

    private static ReviewedFinding Hint(Finding finding, string reason) =>
        new(finding with { Message = $"{finding.Message} ({reason})" }, IsHint: true);

    private static IEnumerable<PlacedFinding> Failing(RepositoryFile file, BaselineMatch match) =>
        file.Findings.Where(one => match.StandingOf(file.Path, one.Finding) is not { IsAccepted: true });

    private List<PlacedFinding> FailingInEarlierEdition(string path, CancellationToken cancellation)
    {
        if (earlierFiles.Value.Measure(path, cancellation) is not { } measure)
            return [];

        var file = new RepositoryFile(project.Gate.Settings!.FromRoot(path), measure);
        return [.. Failing(file, Match(file, earlierFiles.Value, cancellation))];
    }

    // Most findings have an entry in their own file. For the others, the files that they may have come from join in.
    private BaselineMatch Match(RepositoryFile file, ProjectFiles others, CancellationToken cancellation)
    {
        var (gate, baseline) = (project.Gate.Settings!, project.Gate.Baseline!);
        var alone = new BaselineMatch(baseline.EntriesOf(file.Path), [file], gate.Tolerance);
        var origins = Failing(file, alone)
            .SelectMany(OriginsOf)
            .Distinct()
            .Where(origin => origin != file.Path)
            .ToList();
        if (origins.Count == 0)
            return alone;

        string FullPath(string origin) => Path.Combine(gate.Root, origin);
        var byPresence = origins.ToLookup(origin => Disk.HasFile(FullPath(origin)));
        List<RepositoryFile> present =
        [
            file,
            .. from origin in byPresence[true].Take(MaxOrigins)
            let measure = others.Measure(FullPath(origin), cancellation)
            where measure is not null
            select new RepositoryFile(origin, measure),
        ];
        var inScope = present.Select(one => one.Path).Concat(byPresence[false]);
        return new(inScope.SelectMany(baseline.EntriesOf), present, gate.Tolerance);
    }

    private IEnumerable<string> OriginsOf(PlacedFinding finding) =>
        from allowance in project.Gate.Baseline!.AllowancesOf(finding.Key.Rule)
        where RulePairing.CouldPair(allowance, finding)
        select allowance.Entry.File;
}
