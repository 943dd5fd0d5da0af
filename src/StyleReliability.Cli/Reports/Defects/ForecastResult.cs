using StyleReliability.Cli.Logs;
using StyleReliability.Models.Growth;

namespace StyleReliability.Cli.Reports.Defects;

/// <summary>What was asked of a log. Times are in its unit.</summary>
internal sealed record Question(double Confidence, double Horizon, Targets? Targets)
{
    public double Mission { get; init; }

    public Costs? Costs { get; init; }

    /// <summary>The models that the user named; none for all.</summary>
    public IReadOnlyList<GrowthModel> Models { get; init; } = [];

    public double FaultsPerFailure { get; init; } = 1;

    public double Compression { get; init; } = 1;

    public bool Backtest { get; init; }
}

/// <summary>The default forecast's answers for the whole log, or for one group of it.</summary>
internal sealed class Outlook
{
    public Outlook(string name, FailureLog log, Question question)
    {
        Name = name;
        Forecast = new(log);
        var isLongEnough = log.Failures >= GrowthModel.FewestFailures;
        Remaining = isLongEnough ? Forecast.Remaining(question.Confidence) : null;
        Next = Forecast.Next(question.Horizon, question.Confidence);
        AtCurrentRate = Forecast.AtCurrentRate(question.Horizon, question.Confidence);
        Intensity = Forecast.Intensity(question.Confidence);
        Decision =
            question.Targets is not { } targets ? null
            : isLongEnough ? Forecast.Decide(targets, question.Confidence)
            : new(Verdict.Continue, null, null);
    }

    public string Name { get; }

    public Forecast Forecast { get; }

    public Estimate? Remaining { get; }

    public Estimate Next { get; }

    public Estimate AtCurrentRate { get; }

    public Estimate Intensity { get; }

    public Estimate Mttf => new(1 / Intensity.Value, 1 / Intensity.High, 1 / Intensity.Low);

    public Decision? Decision { get; }
}

/// <summary>A fitted model, the range of its total, and its backtest if one was asked for.</summary>
internal sealed record ModelResult(Fit Fit, Estimate? Total, IReadOnlyList<BacktestCase> Backtest);

/// <summary>Everything that the reports say of a log.</summary>
internal sealed class ForecastResult
{
    public ForecastResult(DefectLog log, Question question, Terminal terminal)
    {
        Log = log;
        Question = question;
        Whole = new("", log.Failures, question);
        Groups = [.. log.Groups.Select(group => new Outlook(group.Name, group.Failures, question))];
        Cheapest = question.Costs is { } costs ? Whole.Forecast.Cheapest(costs) : null;
        Backtest = Test(null);
        var applying = GrowthModel.All.Where(model => !model.NeedsFailureTimes || log.Failures.Layout == Layout.Time);
        var models = question.Models.Count > 0 ? question.Models : [.. applying];
        var started = 0;
        Models = DeepStack.Map(models, model =>
        {
            terminal.Progress("Fitting models", Interlocked.Increment(ref started), models.Count);
            var fit = model.Fit(log.Failures);
            return new ModelResult(fit, fit.TotalRange(question.Confidence), Test(model));
        });
    }

    public DefectLog Log { get; }

    public Question Question { get; }

    public Outlook Whole { get; }

    public IReadOnlyList<Outlook> Groups { get; }

    public CheapestStop? Cheapest { get; }

    public IReadOnlyList<BacktestCase> Backtest { get; }

    public IReadOnlyList<ModelResult> Models { get; }

    public CodeEstimates? Code { get; init; }

    /// <summary>A further time as it is planned: in whole days, where the log is by day.</summary>
    public double Planned(double time) =>
        Log.Unit is DefectLog.Days or DefectLog.WorkingDays ? Math.Ceiling(time) : time;

    /// <summary>The further test time after which a model expects every target to hold.</summary>
    public double? TimeToTargets(Fit fit) =>
        Question.Targets is not var (most, least) ? null
        : (most is null ? 0 : fit.TimeToRemaining(most.Value), least is null ? 0 : fit.TimeToIntensity(1 / least.Value))
            is ({ } one, { } other)
            ? Math.Max(one, other)
        : null;

    /// <summary>Musa's fit in his own terms. The MTTFs are in field time.</summary>
    public (double Failures, double Faults, double FirstMttf, double? Mttf)? MusaTerms(Fit fit) =>
        fit is { Model.Name: "musa", TotalFaults: { } total }
            ? (
                total,
                total * Question.FaultsPerFailure,
                Question.Compression / (total * fit.Parameters["b"]),
                Question.Compression * fit.Mttf
            )
            : null;

    private IReadOnlyList<BacktestCase> Test(GrowthModel? model) =>
        Question.Backtest ? StyleReliability.Models.Growth.Backtest.Run(Log.Failures, Question.Confidence, model) : [];
}
