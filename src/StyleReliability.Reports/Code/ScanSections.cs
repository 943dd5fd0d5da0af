using StyleReliability.Gating;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>What both the text and the page say of a scan.</summary>
internal sealed class ScanSections(ScanResult result, Judgement judgement, CodeScale scale)
{
    private const int FewFixes = 3;

    private readonly Scan scan = result.Scan;

    public string Title => $"Code {scale.Noun}s";

    public IEnumerable<DocumentPart> Verdict()
    {
        if (!judgement.Passed)
            return GateWording.Failures(judgement).Select(failure => new Lead(failure, Tone.Bad));
        if (judgement.Outcomes.Count == 0)
            return [];
        var unmeasured = scan.Skipped.Count(file => file.IsFault);
        return
        [
            new Lead(
                unmeasured == 0 ? "Gate passed." : $"Gate passed, with {CountOf(unmeasured, "file")} skipped.",
                Tone.Good
            ),
        ];
    }

    /// <summary>Under <c>--since</c>, that the figures are of the change alone.</summary>
    public string? Scope => result.Change is { } change ? Describe(change) : null;

    public IEnumerable<DocumentPart> Figures() => scan.Files.Count == 0 ? [] : [scale.Headline(result.Totals.All)];

    /// <summary>What the figures mean, and what was scanned.</summary>
    public IEnumerable<DocumentPart> Background()
    {
        string?[] texts =
        [
            scale.IsRatings && result.Change is null ? RatingWording.Scale : null,
            GatedScores(),
            Extent(),
        ];
        return [.. texts.OfType<string>().Select(text => new Paragraph(text)), .. ProductAndTests()];
    }

    public Bullets Caveats() => new([.. GateWording.Caveats(result, judgement)]);

    /// <summary>The sections of the checks that were asked for.</summary>
    public IEnumerable<DocumentPart> Checks(Verbosity verbosity) =>
        [
            .. CoverageSection.From(result)?.Parts(verbosity) ?? [],
            .. CopiesSection.From(result)?.Parts(verbosity) ?? [],
            .. DesignSection.From(result)?.Parts(verbosity) ?? [],
        ];

    public IEnumerable<DocumentPart> Skipped()
    {
        var table = new TablePart(
            ["File", "Reason"],
            [.. scan.Skipped.Select(file => new[] { file.Path, file.Reason })]
        );
        return table.Rows.Count == 0 ? [] : [new Fold("Skipped", [table])];
    }

    // A reader who set a least score has asked for the scores too.
    private string? GatedScores()
    {
        if (!scale.IsRatings || judgement.Find<ScoreTarget>() is null)
            return null;

        var scores = CodeScale.Names.Zip(CodeScale.Scores.Cells(result.Totals.All), (name, score) => $"{name} {score}");
        return $"Scores, from 0 to 100: {string.Join(", ", scores).ToLowerInvariant()}.";
    }

    private string Extent()
    {
        var totals = result.Totals.All;
        var size =
            $"{CountOf(totals.Files, "file")}, {CountOf(totals.Lines, "line")}, "
            + $"{CountOf(totals.Tally.Statements, "statement")} in {CountOf(totals.Procedures, "procedure")}";
        var modularity = result.Classic.Mu is { } mu ? $"; μ = {mu:0.00}" : "";
        var label = result is { Baseline: null, Findings.IsOfChange: false } ? "Findings" : "New findings";
        return $"{size}{modularity}. {label}: {Severities()}.{LeftOut()}";
    }

    private string Severities()
    {
        var counts = new List<string>();
        foreach (var level in new[] { Severity.Error, Severity.Warning, Severity.Suggestion })
        {
            var count = result.Findings.Failing.Count(item => item.Finding.Severity == level);
            if (count > 0)
                counts.Add(CountOf(count, KebabCase(level)));
        }

        return counts.Count > 0 ? Join(counts) : "none";
    }

    private string LeftOut()
    {
        var left = result.Totals.LeftOut;
        (int Count, string Noun, string Kind)[] counts =
        [
            (left.SuppressedFindings, "suppressed finding", ""),
            (left.GeneratedLines, "generated line", ""),
            (left.MigrationLines, "line", " of Entity Framework migrations"),
            (left.PackageFiles, "file", " from NuGet packages"),
            (left.TestFiles, "file", " of test code"),
            (left.InactiveLines, "line", " under inactive #if"),
        ];
        var parts = counts.Where(one => one.Count > 0).Select(one => CountOf(one.Count, one.Noun) + one.Kind).ToList();
        return parts.Count > 0 ? $" Left out: {Join(parts)}." : "";
    }

    private IEnumerable<DocumentPart> ProductAndTests()
    {
        string[] Row(string name, Totals totals) => [name, $"{totals.Tally.Statements:N0}", .. scale.Cells(totals)];
        if (result.Totals.Tests.Files == 0 || result.Totals.Product.Files == 0)
            return [];
        return
        [
            new TablePart(
                ["Code", ">Statements", .. CodeScale.Columns],
                [Row("Product", result.Totals.Product), Row("Tests", result.Totals.Tests)]
            ),
        ];
    }

    public string? BaselineState()
    {
        if (result.Baseline is not { } baseline)
            return null;

        var known = CountOf(result.Findings.KnownCount, "known finding");
        var holds = result.Change is null
            ? $"The baseline holds {known}."
            : $"The baseline holds {known} of these procedures.";
        var gone = baseline.Fixed.ConvertAll(entry => $"{entry.Rule} in {entry.File}");
        return gone.Count == 0
            ? holds
            : $"{holds} {gone.Count:N0} fixed: {FirstFew(gone, FewFixes)}. --prune-baseline removes them.";
    }

    private string Describe(ChangedCode change)
    {
        if (scan.Files.Count == 0)
            return $"No procedure has changed since {change.Reference}.";

        var changed = $"These are the procedures that changed since {change.Reference}.";
        if (!scale.IsRatings)
            return $"{changed} Their scores moved by: {CodeScale.ListChanges(change.ScoreChange)}.";
        return change.RatingsChange is { } moved
            ? $"{changed} Their ratings moved by: {CodeScale.ListChanges(moved.In)}. "
                + "The size of the types around them counts for half of their modularity."
            : $"{changed} There are no earlier ones to compare their ratings with.";
    }
}
