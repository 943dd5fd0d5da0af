using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Gating;
using StyleReliability.Input;
using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reports.Defects;

namespace StyleReliability.Cli.Commands;

internal sealed class ForecastCommand : ToolCommand
{
    private const string Summary = "Estimate the defects that are left, and say whether testing can stop.";

    private readonly Argument<string[]> logs = Declare.Operands(
        "LOG",
        "A project's address in its tracker, tracker exports, a spreadsheet, a list of gaps or counts, or a git repository"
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

    private readonly Option<bool> noSource = CommonOptions.NoSource();

    private readonly DefectTargetFlags defectTargets = new();
    private readonly ReadinessFlags readiness = new();
    private readonly TrackerFlags tracker = new();
    private readonly LogFlags log = new();
    private readonly SettingsFlag settings = new("--no-where or --no-min-score");

    public ForecastCommand(string name)
        : base(name, Summary, "forecast export.csv --release 4.2 --until today --max-remaining 5", "markdown", "html")
    {
        Option[] targets = [.. defectTargets.All, confidence, horizon];
        Option[] costs = [testCost, fixCost, fieldCost];
        Option[] ofModels = [models, mission, faultsPerFailure, compression];
        Take(
            logs,
            [
                .. targets,
                .. costs,
                .. ofModels,
                backtest,
                .. readiness.All,
                .. tracker.All,
                .. log.All,
                settings.Ignore,
                noSource,
                Details,
            ]
        );
    }

    protected override Option[] FileOptions => [log.Effort, readiness.CoverageReports];

    protected override Option<string> DataOutput => tracker.Save;

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var codeArguments = settings.Read(parsed, readiness.ReadPath(parsed) ?? ".");
        List<Target> targets = [.. defectTargets.ReadTargets(parsed), .. readiness.ReadTargets(codeArguments)];
        var request = ReadRequest(parsed, terminal);

        if (request.LogOptions.Table.Preview is { } preview)
            return Previewed(preview, () => ForecastRun.Summarise(request));

        var evidence = readiness.Measure(codeArguments, terminal);
        var size = evidence.Scan?.Totals.All is { } totals
            ? new CodeEstimates(totals.Tally.Statements, totals.Volume)
            : null;
        var omitsSource = parsed.GetValue(noSource);
        if (request.Paths.Count == 0)
            return Guess(size, targets, evidence, omitsSource);

        var result = ForecastRun.Run(request with { Code = size }, terminal);
        var judgement = Judge.Decide(targets, evidence with { Forecast = result });
        return new(new ForecastReport(result, judgement) { OmitsSource = omitsSource }, judgement.Passed);
    }

    // With no log, the code alone gives a rough guess.
    private static CommandOutcome Guess(CodeEstimates? size, List<Target> targets, Evidence evidence, bool omitsSource)
    {
        if (size is null)
            throw new InputException("name a defect log, or get a rough guess from the code alone with --code PATH");
        if (targets.Exists(target => target is DefectTarget))
            throw new InputException("a verdict needs a defect log; add one, or leave out the target");

        var judgement = Judge.Decide(targets, evidence);
        return new(new GuessReport(size, judgement) { OmitsSource = omitsSource }, judgement.Passed);
    }

    private static GrowthModel ModelOf(OptionValue value) =>
        GrowthModel.Find(value.Text)
        ?? throw new InputException(
            InputException.Unknown(value.Text, "a model", GrowthModel.All.Select(model => model.Name))
        );

    private static double? Positive(OptionValue value) =>
        ModelInputException.Positive(value.Number(min: 0), value.Name);

    private ForecastRequest ReadRequest(ParseResult parsed, Terminal terminal)
    {
        var paths = parsed.All(logs);
        var download = tracker.Read(parsed, paths);
        var arguments = settings.Read(
            parsed,
            download is null && paths is [not "-" and var first, ..] ? first : ".",
            "."
        );
        return new(
            download is null ? paths : [download.Address.Name],
            log.Read(arguments, terminal),
            parsed.Confidence(confidence)
        )
        {
            Download = download,
            Horizon = parsed.GetValue(horizon),
            Mission = parsed.GetValue(mission),
            Costs = CostsOf(parsed),
            Models = [.. parsed.All(models).Distinct()],
            FaultsPerFailure = parsed.GetValue(faultsPerFailure) ?? 1,
            Compression = parsed.GetValue(compression) ?? 1,
            Backtest = parsed.GetValue(backtest),
        };
    }

    private Costs? CostsOf(ParseResult parsed)
    {
        if ((parsed.GetValue(testCost) ?? parsed.GetValue(fixCost) ?? parsed.GetValue(fieldCost)) is null)
            return null;
        return new(parsed.Require(testCost), parsed.GetValue(fixCost) ?? 0, parsed.Require(fieldCost));
    }
}
