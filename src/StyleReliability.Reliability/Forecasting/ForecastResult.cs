using StyleReliability.Input;
using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>The reports to expect within so many calendar days.</summary>
internal sealed record PeriodAhead(int Days, Estimate Reports);

/// <summary>Everything that the reports say of a log.</summary>
internal sealed class ForecastResult
{
    public const int FirmDefects = 20;
    public const int FirmPeriods = 8;

    private const double PlausibleAic = 10;
    private const double WideRatio = 3;

    private static readonly int[] OutlookDays = [30, 90];

    private readonly Lazy<ModelResult[]> models;

    public ForecastResult(DefectLog log, ForecastQuery query, ForecastSelector selector, Terminal terminal)
    {
        Log = log;
        Query = query;
        Kind = selector.Kind;
        HasVersions = selector.Releases is not null;
        HasBarelyBegun = selector.HasBarelyBegun;
        (var forecast, Doubts) = selector.ForWholeLog();
        Overall = new("", log.Failures, Kind, forecast, query);
        Outlook =
            Kind != LogKind.Campaign && log.Calendar is { } calendar
                ?
                [
                    .. OutlookDays.Select(days => new PeriodAhead(
                        days,
                        forecast.Within(days * calendar.Day, query.Confidence)
                    )),
                ]
                : [];
        Groups =
        [
            .. log.Groups.Select(group => new ForecastFigures(
                group.Name,
                group.Failures,
                Kind,
                selector.ForGroup(group.Name, group.Failures),
                query
            )),
        ];
        Release = Kind == LogKind.Release ? new(log, selector.Releases, selector.History, query) : null;
        RecentReleases =
            Kind == LogKind.Tracker && selector.History is { } history
                ? ReleaseResult.Recent(log, selector.Releases!, history, query.Confidence)
                : [];
        Backlog = Backlog.Create(log, Kind, forecast, query);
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

    /// <inheritdoc cref="ForecastSelector.HasBarelyBegun"/>
    public bool HasBarelyBegun { get; }

    public ForecastFigures Overall { get; }

    public ForecastDoubts Doubts { get; }

    /// <summary>The next 30 and 90 days, for a release or a living tracker.</summary>
    public IReadOnlyList<PeriodAhead> Outlook { get; }

    public ReleaseResult? Release { get; }

    public IReadOnlyList<RecentRelease> RecentReleases { get; }

    public Backlog? Backlog { get; }

    public IReadOnlyList<ForecastFigures> Groups { get; }

    public CheapestStop? Cheapest { get; }

    public BacktestResult? Backtest { get; }

    /// <summary>A short report on a tracker leaves them out, so they are fitted when they are asked for.</summary>
    public IReadOnlyList<ModelResult> Models => models.Value;

    public Estimate? Density => Query.Request.Code?.PerThousandStatements(Overall.Remaining);

    /// <summary>Whether the code is too small to be what the log is about. A living tracker outlives its code.</summary>
    public bool CodeLooksTooSmall =>
        Kind != LogKind.Tracker && Query.Request.Code?.IsTooSmallFor(Overall.Found) == true;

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
