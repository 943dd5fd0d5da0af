using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Metrics.Results;
using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reports.Defects;
using StyleReliability.Scanning;

namespace StyleReliability.Cli.Commands;

internal sealed class ForecastCommand : ToolCommand
{
    private const string Summary = "Estimate the defects that are left, and say whether testing can stop.";

    private readonly Argument<string[]> logs = Declare.Operands(
        "LOG",
        "Tracker exports, a spreadsheet, a list of gaps or counts, or a git repository"
    );
    private readonly Option<double?> maxRemaining = Declare.Number(
        "--max-remaining N",
        "Stop when at most N defects remain"
    );
    private readonly Option<OptionValue> minMttf = Declare.Deferred(
        "--min-mttf TIME",
        "Stop when the mean time to failure is at least this"
    );
    private readonly Option<int?> maxOpen = Declare.Count(
        "--max-open N",
        "Stop only when at most N found defects are still open"
    );
    private readonly Option<double?> confidence = CommonOptions.Confidence();
    private readonly Option<OptionValue> horizon = Declare.Deferred(
        "--horizon TIME",
        "How far ahead to predict, such as 30 or 2w (default: a quarter of a test log, else 90 days)"
    );
    private readonly Option<double?> testCost = Declare.Number(
        "--test-cost COST",
        "The cost of a day, or of the log's unit, of testing; for the cheapest time to stop"
    );
    private readonly Option<double?> fixCost = Declare.Number(
        "--fix-cost COST",
        "The cost of a defect that is fixed in test"
    );
    private readonly Option<double?> fieldCost = Declare.Number(
        "--field-cost COST",
        "The cost of a defect in the field"
    );
    private readonly Option<GrowthModel[]> models = Declare.Repeated(
        "--model NAME",
        "Fit only this growth model, and show its figures",
        ModelOf
    );
    private readonly Option<OptionValue> mission = Declare.Deferred(
        "--mission TIME",
        "The time that each model's reliability is for (default: the horizon)"
    );
    private readonly Option<double?> faultsPerFailure = Declare.One(
        "--faults-per-failure B",
        "For Musa's own terms (default 1)",
        Positive
    );
    private readonly Option<double?> compression = Declare.One(
        "--compression C",
        "For Musa's own terms: the field hours that a test hour stands for (default 1)",
        Positive
    );
    private readonly Option<bool> backtest = Declare.Switch(
        "--backtest",
        "Show how well the forecast would have done on this log's start, or on the earlier releases"
    );
    private readonly Option<string> code = Declare.Text(
        "--code PATH",
        "Scan this code too, and put its scores and rough estimates beside the forecast"
    );
    private readonly Option<ScoreMinimum> minScore = Declare.One(
        "--min-score N",
        "Release only when the overall score of --code is at least N",
        value => new ScoreMinimum(null, ScanRequest.ScoreOf(value))
    );

    private readonly CoverageFlags coverage = new();
    private readonly LogFlags reading = new();

    public ForecastCommand(string name)
        : base(name, Summary, "forecast export.csv --release 4.2 --until today --max-remaining 5", "markdown", "html")
    {
        Option[] targets = [maxRemaining, minMttf, maxOpen, confidence, horizon];
        Option[] costs = [testCost, fixCost, fieldCost];
        Option[] ofModels = [models, mission, faultsPerFailure, compression];
        Take(
            logs,
            [.. targets, .. costs, .. ofModels, backtest, code, minScore, .. coverage.All, .. reading.All, Details]
        );
    }

    protected override Option[] FileOptions => [reading.Effort, coverage.Reports];

    protected override Outcome Run(ParseResult parsed, Terminal terminal)
    {
        var readiness = CodeReadiness.Of(
            parsed.GetValue(code),
            coverage.Read(parsed),
            parsed.GetValue(minScore),
            terminal
        );
        var scan = readiness.Scan;
        var request = new ForecastRequest(
            parsed.All(logs),
            reading.Read(parsed, terminal),
            parsed.Confidence(confidence)
        )
        {
            MaxRemaining = parsed.GetValue(maxRemaining),
            MinMttf = parsed.GetValue(minMttf),
            MaxOpen = parsed.GetValue(maxOpen),
            Horizon = parsed.GetValue(horizon),
            Mission = parsed.GetValue(mission),
            Costs = CostsOf(parsed),
            Models = [.. parsed.All(models).Distinct()],
            FaultsPerFailure = parsed.GetValue(faultsPerFailure) ?? 1,
            Compression = parsed.GetValue(compression) ?? 1,
            Backtest = parsed.GetValue(backtest),
            MissesOtherTargets = !readiness.MeetsAll,
            Code = scan is null ? null : new(scan.Totals.Tally.Statements, scan.Totals.Volume),
        };
        if (request.Paths.Count == 0)
            return new(new GuessReport(ForecastRun.Guess(request), readiness), readiness.MeetsAll);
        var result = ForecastRun.Run(request, terminal);
        return new(new ForecastReport(result, readiness), result.Passes);
    }

    private static GrowthModel ModelOf(OptionValue value) =>
        GrowthModel.Find(value.Text)
        ?? throw new InputException(
            InputException.Unknown(value.Text, "a model", GrowthModel.All.Select(model => model.Name))
        );

    private static double? Positive(OptionValue value) =>
        ModelInputException.Positive(value.Number(least: 0), value.Name);

    private Costs? CostsOf(ParseResult parsed)
    {
        if ((parsed.GetValue(testCost) ?? parsed.GetValue(fixCost) ?? parsed.GetValue(fieldCost)) is null)
            return null;
        return new(parsed.Require(testCost), parsed.GetValue(fixCost) ?? 0, parsed.Require(fieldCost));
    }
}
