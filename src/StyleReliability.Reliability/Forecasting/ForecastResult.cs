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

    private readonly Lazy<ModelResult[]> models;

    public ForecastResult(DefectLog log, ForecastQuery query, ForecastSelector selector, Terminal terminal)
    {
        Log = log;
        Query = query;
        Kind = selector.Kind;
        HasVersions = selector.Releases is not null;
        Overall = new("", log.Failures, selector.ForWholeLog(), query);
        Groups =
        [
            .. log.Groups.Select(group => new ForecastFigures(
                group.Name,
                group.Failures,
                selector.ForGroup(group.Name, group.Failures),
                query
            )),
        ];
        Release = Kind == LogKind.Release ? new(log, selector.Releases, selector.History, query) : null;
        RecentReleases =
            Kind == LogKind.Tracker && selector.History is { } history
                ? ReleaseResult.Recent(log, selector.Releases!, history, query.Confidence)
                : [];
        Backlog = Backlog.Create(log, Overall.Forecast, query);
        Cheapest =
            query.Request.Costs is { } costs
            && Overall.Forecast.Cheapest(costs) is { } stop
            && stop.FurtherTime <= query.MaxFurtherTime
                ? stop
                : null;
        Backtest = Release?.Replays is null ? BacktestResult.Run(log.Failures, query, selector) : null;
        models = new(() => FitModels(terminal));
    }

    public DefectLog Log { get; }

    public ForecastQuery Query { get; }

    public LogKind Kind { get; }

    public bool HasVersions { get; }

    public ForecastFigures Overall { get; }

    public ReleaseResult? Release { get; }

    public IReadOnlyList<RecentRelease> RecentReleases { get; }

    public Backlog? Backlog { get; }

    public IReadOnlyList<ForecastFigures> Groups { get; }

    public CheapestStop? Cheapest { get; }

    public BacktestResult? Backtest { get; }

    /// <summary>A short report on a tracker leaves them out, so they are fitted when they are asked for.</summary>
    public IReadOnlyList<ModelResult> Models => models.Value;

    public Estimate? Density => Query.Request.Code?.PerThousandStatements(Overall.Remaining);

    public bool IsShort => Log.Failures.Failures < FirmDefects || Log.Failures.Intervals.Count < FirmPeriods;

    /// <summary>The least and the most remaining faults of the models that fit, where those lie far apart.</summary>
    public (double Least, double Most)? Disagreement
    {
        get
        {
            if (Kind != LogKind.Campaign)
                return null;

            var best = Models.Min(model => model.Fit.Aic);
            var fitting = Models.Where(model => model.Fit.Aic < best + PlausibleAic);
            var left = fitting.Select(model => model.Fit.RemainingFaults).OfType<double>().ToList();
            return left.Count > 1 && left.Max() > WideRatio * left.Min() + 2 ? (left.Min(), left.Max()) : null;
        }
    }

    private ModelResult[] FitModels(Terminal terminal)
    {
        var applying = GrowthModel.All.Where(model => !model.NeedsFailureTimes || Log.Failures.Layout == Layout.Time);
        var chosen = Query.Request.Models.Count > 0 ? Query.Request.Models : [.. applying];
        var started = 0;
        var fitted = DeepStack.Map(chosen, model =>
        {
            terminal.Progress("Fitting models", Interlocked.Increment(ref started), chosen.Count);
            return new ModelResult(model, Log.Failures, Query);
        });
        terminal.EndProgress();
        return fitted;
    }
}
