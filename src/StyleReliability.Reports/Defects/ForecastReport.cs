using StyleReliability.Gating;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Defects;

/// <summary>A forecast as JSON, and as a document: the answer, what it rests on, and the models last.</summary>
internal sealed class ForecastReport(ForecastResult result, Judgement judgement) : Report
{
    private readonly ScanResult? scan = judgement.Evidence.Scan;
    private readonly ReadinessSection sheet = new(judgement);
    private readonly ForecastHeadline headline = new(result, judgement);
    private readonly ForecastWords words = new(result, judgement);

    public override IEnumerable<string> Notes
    {
        get
        {
            var skipped = result.Log.Diagnostics.BadRows.Take(10).Select(row => row.Note);
            var doubts = skipped.Concat(DoubtWording.Warnings(result));
            return judgement.Stop.Overall is null ? doubts : doubts.Append(headline.Text);
        }
    }

    private CodeSection? Code =>
        scan is null
            ? null
            : new(scan, judgement, result.Query.Request.Code!, result.CodeLooksTooSmall ? null : result.Density);

    private Tone Tone =>
        judgement.Stop.Overall?.Verdict switch
        {
            Verdict.Stop => Tone.Good,
            Verdict.Continue => Tone.Bad,
            _ => Tone.Plain,
        };

    public override ForecastJson ToJson() =>
        ForecastJson.From(
            result,
            judgement,
            [.. DoubtWording.Warnings(result), .. words.Warnings()],
            sheet.TargetsJson()
        );

    public override Document ToDocument(Verbosity verbosity)
    {
        var tables = new ForecastTables(result, judgement.Stop);
        var releases = new ReleaseSection(result);
        var title = scan is null ? "Defect forecast" : "Release readiness";
        return new(result.Release is { } release ? $"{title}: {release.Name}" : title)
        {
            new Lead(headline.Text, Tone),
            DoubtWording.Warnings(result).Select(warning => new Paragraph($"Warning: {warning}")),
            words.Obstacles is [_, ..] obstacles ? obstacles : null,
            sheet.Parts(),
            tables.Outlook(),
            words.Outlook,
            releases.OwnHistory,
            words.Costs,
            words.NamedModels(),
            verbosity == Verbosity.Page ? new ForecastCharts(result, judgement.Stop).AnswerCharts() : [],
            releases.Parts(verbosity),
            result.Backlog is { } backlog ? new BacklogSection(backlog, result).Parts() : [],
            new Heading("What this rests on"),
            new Bullets([
                LogSummary.Line(result.Log),
                .. releases.Assumptions(),
                .. words.Assumptions(),
                .. LogSummary.Notes(result.Log.Diagnostics),
            ]),
            tables.Groups(),
            Code?.Parts(verbosity) ?? [],
            tables.Backtests(),
            Models(tables, verbosity),
        };
    }

    // On a tracker they are no more than a curiosity, so the short report leaves them out.
    private IEnumerable<DocumentPart> Models(ForecastTables tables, Verbosity verbosity)
    {
        if (verbosity == Verbosity.Short && result is { Kind: not LogKind.Campaign, Query.Request.Models: [] })
            return [];

        List<DocumentPart> parts = [tables.Models(verbosity)];
        if (verbosity == Verbosity.Page)
            parts.Add(new ForecastCharts(result, judgement.Stop).ModelChart());
        return [new Fold("Growth models, for comparison (a lower AIC and a smaller gap fit better)", parts)];
    }
}
