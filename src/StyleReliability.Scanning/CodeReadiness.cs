using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Gates;

namespace StyleReliability.Scanning;

/// <summary>What the code and its tests add to a decision to release.</summary>
/// <param name="Scan">There only where the code was named.</param>
internal sealed record CodeReadiness(
    GatedScan? Scan,
    TestCoverage? Coverage,
    IReadOnlyList<CoverageTarget> CoverageTargets,
    IReadOnlyList<ScoreMinimum> Minimums
)
{
    public bool MissesCoverage => CoverageTargets.Any(target => !target.IsMet);

    public IReadOnlyList<ScoreMinimum> MissedMinimums =>
        [.. Minimums.Where(minimum => !minimum.IsMetBy(Scan!.Totals.Tally))];

    public bool MeetsAll => !MissesCoverage && MissedMinimums.Count == 0;

    /// <summary>With coverage, the least scores of the code's own settings are targets too.</summary>
    public static CodeReadiness Of(string? code, CoverageRequest asked, ScoreMinimum? minimum, Terminal terminal)
    {
        var request = asked.FilledFrom(SettingsFile.Near(code ?? ".")).Checked();
        ScoreMinimum[] minimums = minimum is null ? [] : [minimum];
        if (code is null && minimum is not null)
            throw new InputException("--min-score needs the code; add --code PATH");

        if (!request.IsOn)
            return new(code is null ? null : ScanRun.Plain(code, terminal), null, [], minimums);

        var scan = code is null
            ? null
            : ScanRun.WithCoverage(
                new()
                {
                    Paths = [code],
                    Coverage = request,
                    Minimums = minimums,
                },
                terminal
            );
        var coverage = scan?.Coverage ?? new TestCoverage(request.Reports);
        return new(scan, coverage, [.. request.TargetsOf(coverage)], scan?.Gate.Minimums ?? []);
    }
}
