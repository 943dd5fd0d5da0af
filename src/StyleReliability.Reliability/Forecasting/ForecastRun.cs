using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Downloads;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Releases;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>What the user asked of a log. Times are as typed, since their unit is the log's.</summary>
internal sealed record ForecastRequest(IReadOnlyList<string> Paths, LogOptions LogOptions, double Confidence)
{
    /// <summary>Set where the log is read from a tracker. The only path is then its name.</summary>
    public DownloadRequest? Download { get; init; }

    public OptionValue? Horizon { get; init; }

    public OptionValue? Mission { get; init; }

    public Costs? Costs { get; init; }

    /// <summary>The models that the user named; none for all.</summary>
    public IReadOnlyList<GrowthModel> Models { get; init; } = [];

    public double FaultsPerFailure { get; init; } = 1;

    public double Compression { get; init; } = 1;

    public bool Backtest { get; init; }

    public CodeEstimates? Code { get; init; }
}

/// <summary>Defect logs in; a finished forecast out.</summary>
internal static class ForecastRun
{
    private const double DefaultHorizonShare = 0.25;
    private const double DaysOfQuarter = 90;
    private const int MinReportsOfRelease = 2;

    public static ForecastResult Run(ForecastRequest request, Terminal terminal)
    {
        var (log, releases) = Read(request);
        if (request.LogOptions.Release is { } release)
            RequireReports(log, release, request.Paths[0]);
        else
            RequireLength(log, request.Paths[0]);

        var selector = new ForecastSelector(log, releases, isOfRelease: request.LogOptions.Release is not null);
        return new(log, QuestionOf(request, log, selector.Kind), selector, terminal);
    }

    /// <summary>What a forecast would rest on.</summary>
    public static TableSummary Summarise(ForecastRequest request)
    {
        var log = request.Paths.Count > 0 ? Read(request).Log : throw InputException.Missing("the log to preview");
        return new(log.Diagnostics.Rows, [.. log.Diagnostics.Warnings, .. LogSummary.NotesOnValues(log.Diagnostics)])
        {
            Contents = LogSummary.Contents(log),
        };
    }

    private static ReleaseSelection Read(ForecastRequest request)
    {
        var reader = new LogReader(request.LogOptions);
        var contents = request.Download is { } download
            ? reader.Read(Download.Run(download, request.LogOptions.Table.Terminal), download.Address.Name)
            : reader.Read(request.Paths);
        return ReleaseSelection.Select(contents, request.LogOptions, InputFile.NameOf(request.Paths[0]));
    }

    private static void RequireReports(DefectLog log, string release, string path)
    {
        if (log.Failures.Failures >= MinReportsOfRelease)
            return;
        throw new InputException(
            $"the release {Quote(release)} has only {CountOf(log.Failures.Failures, "defect")}, "
                + "which is too few for a forecast; "
                + "ask again when it has more",
            InputFile.NameOf(path)
        );
    }

    private static void RequireLength(DefectLog log, string path)
    {
        var defects = GrowthModel.FewestFailures - log.Failures.Failures;
        var periods = GrowthModel.FewestFailures - log.Failures.Intervals.Count;
        if (defects <= 0 && periods <= 0)
            return;
        var more = defects > 0 ? CountOf(defects, "more defect") : CountOf(periods, "more period");
        var read = LogSummary.Line(log).TrimEnd('.');
        throw new InputException(
            $"the log is too short for a forecast ({read}); it needs at least {more}",
            InputFile.NameOf(path)
        );
    }

    private static ForecastQuery QuestionOf(ForecastRequest request, DefectLog log, LogKind kind)
    {
        double? Time(OptionValue? value) => value is null ? null : log.ParseDuration(value);
        var usual =
            kind != LogKind.Campaign && log.Calendar is { } calendar
                ? DaysOfQuarter * calendar.Day
                : log.Failures.Time * DefaultHorizonShare;
        var horizon = Time(request.Horizon) ?? (usual >= 1 ? Math.Round(usual) : usual);

        var sight = Math.Min(log.MaxFurtherTime, Decision.MaxFurtherTime * log.Failures.Time);
        return new(request, horizon, Time(request.Mission) ?? horizon, sight);
    }
}
