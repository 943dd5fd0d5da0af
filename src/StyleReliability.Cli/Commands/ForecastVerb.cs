using StyleReliability.Cli.Logs;
using StyleReliability.Cli.Reports.Defects;
using StyleReliability.Cli.Sources;
using StyleReliability.Models.Growth;

namespace StyleReliability.Cli.Commands;

internal sealed class ForecastVerb()
    : Verb(
        "forecast",
        "Estimate the defects that are left, and say whether testing can stop.",
        "forecast export.csv --max-remaining 5"
    )
{
    private const double UsualHorizon = 0.25;

    public override Flag Operand =>
        new("LOG", "Tracker exports, a spreadsheet, a list of gaps or counts, or a git repository", Takes.List);

    public override IReadOnlyList<string> Formats => ["text", "json", "markdown", "html"];

    public override IReadOnlyList<Flag> Flags =>
        [
            new("--max-remaining N", "Stop when at most N defects remain"),
            new("--min-mttf TIME", "Stop when the mean time to failure is at least this"),
            Flag.Confidence,
            new("--horizon TIME", "How far ahead to predict, such as 30 or 2w (default: a quarter of the log)"),
            new(
                "--test-cost COST",
                "The cost of a day, or of the log's unit, of testing; for the cheapest time to stop"
            ),
            new("--fix-cost COST", "The cost of a defect that is fixed in test"),
            new("--field-cost COST", "The cost of a defect in the field"),
            new("--model NAME", "Fit only this growth model, and show its figures", Takes.Repeated),
            new("--mission TIME", "The time that each model's reliability is for (default: the horizon)"),
            new("--faults-per-failure B", "For Musa's own terms (default 1)"),
            new("--compression C", "For Musa's own terms: the field hours that a test hour stands for (default 1)"),
            new("--backtest", "Show how well each method would have predicted this log's end from its start"),
            new("--code PATH", "Scan this code too, and put its scores and rough estimates beside the forecast"),
            .. TableFlags.OfLog,
            Flag.Details,
        ];

    public override Outcome Run(Arguments arguments)
    {
        var models = arguments.All("--model").Select(ModelNamed).Distinct().ToList();
        var code = arguments.Text("--code") is { } path
            ? new CodeEstimates(Scanner.Run([path], new(arguments.Terminal)))
            : null;
        if (arguments.Operands.Length == 0)
            return WithoutLog(code, arguments);
        var log = new LogReader(TableFlags.Log(arguments)).Read(arguments.Operands);
        RequireLength(log, arguments.Operands[0]);
        var result = new ForecastResult(log, QuestionOf(arguments, log) with { Models = models }, arguments.Terminal)
        {
            Code = code,
        };
        return new(new ForecastReport(result), result.Whole.Decision?.Verdict != Verdict.Continue);
    }

    private static GrowthModel ModelNamed(string name) =>
        GrowthModel.Find(name)
        ?? throw new InputException(
            InputException.Unknown(name, "a model", GrowthModel.All.Select(model => model.Name))
        );

    private static Outcome WithoutLog(CodeEstimates? code, Arguments arguments)
    {
        if (code is null)
            throw new InputException("name a defect log, or get a rough guess from the code alone with --code PATH");
        if (arguments.Has("--max-remaining") || arguments.Has("--min-mttf"))
        {
            throw new InputException("a verdict needs a defect log; add one, or leave out the target");
        }

        return new(code.Alone());
    }

    private static void RequireLength(DefectLog log, string path)
    {
        var defects = GrowthModel.FewestFailures - log.Failures.Failures;
        var periods = GrowthModel.FewestFailures - log.Failures.Intervals.Count;
        if (defects <= 0 && periods <= 0)
            return;
        var more = defects > 0 ? Counted(defects, "more defect") : Counted(periods, "more period");
        throw new InputException(
            $"the log is too short for a forecast ({LogSummary.Line(log).TrimEnd('.')}); it needs at least {more}",
            Files.InputFile.NameOf(path)
        );
    }

    private static Question QuestionOf(Arguments arguments, DefectLog log)
    {
        double? Time(string option) => arguments.Text(option) is { } text ? log.Time(option, text) : null;
        var usual = log.Failures.Time * UsualHorizon;
        var horizon = Time("--horizon") ?? (usual >= 1 ? Math.Round(usual) : usual);
        var targets = new Targets(arguments.Number("--max-remaining"), Time("--min-mttf"));
        var hasCosts = arguments.Has("--test-cost") || arguments.Has("--fix-cost") || arguments.Has("--field-cost");
        return new(arguments.Confidence, horizon, targets is (null, null) ? null : targets)
        {
            Mission = Time("--mission") ?? horizon,
            Costs = hasCosts
                ? new(
                    arguments.Required("--test-cost"),
                    arguments.Number("--fix-cost") ?? 0,
                    arguments.Required("--field-cost")
                )
                : null,
            FaultsPerFailure = ModelInputException.Positive(
                arguments.Number("--faults-per-failure") ?? 1,
                "--faults-per-failure"
            ),
            Compression = ModelInputException.Positive(arguments.Number("--compression") ?? 1, "--compression"),
            Backtest = arguments.Has("--backtest"),
        };
    }
}
