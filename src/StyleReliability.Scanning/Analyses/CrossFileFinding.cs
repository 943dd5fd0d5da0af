using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses;

/// <summary>A stretch of a file that a finding across files can stand at.</summary>
internal sealed record Site(ScannedFile File, TextSpan Span, LineColumn Start, LineColumn End)
{
    public SymbolPath Symbol { get; init; } = SymbolPath.None;

    /// <summary>Whether a <c>#pragma</c> or an attribute covers it.</summary>
    public bool IsSuppressed { get; init; }

    /// <summary>The lines whose change makes it new, where those are more than its own.</summary>
    public (int First, int Last) Lines { get; init; } = (Start.Line, End.Line);
}

/// <summary>A finding that no one file shows.</summary>
/// <param name="Causes">It stands at the first site. It is new if all the sites of any one cause have changed.</param>
internal sealed record CrossFileFinding(Rule Rule, Violation Violation, ulong Fingerprint, IReadOnlyList<Site[]> Causes)
{
    /// <summary>What a baseline recognises it by after an edit.</summary>
    public FeatureSet Features { get; init; } = FeatureSet.Empty;

    /// <summary>That of the cause in which the most lines have changed.</summary>
    public Site? NewSite(ChangedCode change) =>
        Causes
            .Where(cause => cause.All(site => change.Touches(site.File, site.Lines)))
            .MaxBy(cause => change.Lines.CountIn(cause[0].File, cause[0].Lines))
            ?[0];

    /// <summary>As an ordinary finding of a file, still without its own procedure and type.</summary>
    /// <param name="owners">Those of the site's file.</param>
    public Finding At(Site site, FindingOwners owners)
    {
        var finding = new Finding(
            Rule.Id,
            Rule.Category,
            SeverityAt(site),
            Rule.Points * Violation.Multiplier,
            Violation.Message
        )
        {
            Span = site.Span,
            Start = site.Start,
            End = site.End,
            Symbol = site.Symbol,
            Fingerprint = Fingerprint,
            Limit = Violation.Limit,
            Features = Features,
        };
        return finding with { Holders = HoldersIn(site.File, finding, owners) };
    }

    private Severity SeverityAt(Site site)
    {
        if (site.IsSuppressed)
            return Severity.None;

        var settings = site.File.Settings;
        return Violation.IsBorderline ? settings.BorderlineSeverityOf(Rule.Id) : settings.SeverityOf(Rule.Id);
    }

    private List<string> HoldersIn(ScannedFile file, Finding finding, FindingOwners owners)
    {
        var sites = Causes.Select(cause => cause[0]).ToList();
        if (Rule is not CopiedCode || sites.Exists(site => site.File.Path != file.Path))
            return [];
        return sites.ConvertAll(site => owners.NameOfOwner(finding with { Span = site.Span }));
    }
}
