using StyleReliability.Input;
using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>Everything that the reports say of a log.</summary>
internal sealed class ForecastResult
{
    public const int FirmDefects = 20;
    public const int FirmPeriods = 8;

    private const double PlausibleAic = 10;
    private const double WideRatio = 3;

    public ForecastResult(DefectLog log, Question question, Terminal terminal)
    {
        Log = log;
        Question = question;
        Whole = new("", log.Failures, question);
        Groups = [.. log.Groups.Select(group => new Outlook(group.Name, group.Failures, question))];
        Cheapest = question.Request.Costs is { } costs ? Whole.Forecast.Cheapest(costs) : null;
        Backtest = BacktestResult.Of(log.Failures, question);
        Models = FitModels(terminal);
    }

    public DefectLog Log { get; }

    public Question Question { get; }

    public Outlook Whole { get; }

    public IReadOnlyList<Outlook> Groups { get; }

    public CheapestStop? Cheapest { get; }

    public BacktestResult? Backtest { get; }

    public IReadOnlyList<ModelResult> Models { get; }

    /// <summary>Only a page needs the curves, so they are worked out when they are asked for.</summary>
    public ForecastCurves Curves => new(this);

    public Estimate? Density => Question.Request.Code?.PerThousandStatements(Whole.Remaining);

    public bool Passes => Whole.Decision?.Verdict != Verdict.Continue;

    public bool IsShort => Log.Failures.Failures < FirmDefects || Log.Failures.Intervals.Count < FirmPeriods;

    /// <summary>The least and the most remaining faults of the models that fit, where those lie far apart.</summary>
    public (double Least, double Most)? Disagreement
    {
        get
        {
            var best = Models.Min(model => model.Fit.Aic);
            var fitting = Models.Where(model => model.Fit.Aic < best + PlausibleAic);
            var left = fitting.Select(model => model.Fit.RemainingFaults).OfType<double>().ToList();
            return left.Count > 1 && left.Max() > WideRatio * left.Min() + 2 ? (left.Min(), left.Max()) : null;
        }
    }

    private ModelResult[] FitModels(Terminal terminal)
    {
        var applying = GrowthModel.All.Where(model => !model.NeedsFailureTimes || Log.Failures.Layout == Layout.Time);
        var models = Question.Request.Models.Count > 0 ? Question.Request.Models : [.. applying];
        var started = 0;
        return DeepStack.Map(models, model =>
        {
            terminal.Progress("Fitting models", Interlocked.Increment(ref started), models.Count);
            return new ModelResult(model, Log.Failures, Question);
        });
    }
}
