using StyleReliability.Input.Files;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using StyleReliability.Scanning.Gates;

namespace StyleReliability.Reports.Defects;

/// <summary>A forecast as JSON, and as a document: the answer, what it rests on, and the models last.</summary>
internal sealed class ForecastReport(ForecastResult result, GatedScan? scan) : Report
{
    private readonly ForecastWords words = new(result);

    public override IEnumerable<string> Remarks
    {
        get
        {
            var skipped = result.Log.Reading.BadRows.Take(10).Select(row => row.Remark);
            return result.Whole.Decision is null ? skipped : skipped.Append(words.Answer);
        }
    }

    private CodeSection? Code => scan is null ? null : new(scan, result.Question.Request.Code!, result.Density);

    private Tone Tone =>
        result.Whole.Decision?.Verdict switch
        {
            Verdict.Stop => Tone.Good,
            Verdict.Continue => Tone.Bad,
            _ => Tone.Plain,
        };

    public override Map ToJson() => new ForecastJson(result).Build(words.Warnings(), Code);

    public override Document ToDocument(Audience audience)
    {
        var tables = new ForecastTables(result);
        return new(scan is null ? "Defect forecast" : "Release readiness")
        {
            new Lead(words.Answer, Tone),
            words.Outlook,
            words.Costs,
            words.NamedModels(),
            audience == Audience.Page ? ForecastCharts.Of(result) : [],
            new Heading("What this rests on"),
            new Bullets([
                LogSummary.Line(result.Log),
                words.Trend,
                .. words.Warnings(),
                .. LogSummary.Notes(result.Log.Reading),
            ]),
            tables.Groups(),
            Code?.Parts(audience) ?? [],
            tables.Backtests(),
            tables.Models(audience),
        };
    }
}
