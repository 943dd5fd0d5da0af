using StyleReliability.Gating;
using StyleReliability.Reliability.Forecasting;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.RangeWording;

namespace StyleReliability.Reports.Defects;

/// <summary>The tables of a forecast: its groups, its backtest and its models.</summary>
internal sealed class ForecastTables(ForecastResult result, StopDecisions stop)
{
    private static readonly string[] ModelColumns =
    [
        "Model",
        "Status",
        ">Remaining",
        ">Range",
        ">Intensity",
        ">MTTF",
        ">AIC",
        ">Gap",
    ];
    private static readonly string[] DetailColumns = [">Total", ">Reliability", ">Time to target", "Parameters"];

    /// <summary>The next 30 and 90 days, the horizon if it is another, and for ever.</summary>
    public IEnumerable<DocumentPart> Outlook()
    {
        if (result.Log.Calendar is not { } calendar || result.Outlook.Count == 0)
            return [];

        var horizonDays = result.Query.Horizon / calendar.Day;
        var periods = result
            .Outlook.Select(one => (Days: (double)one.Days, Name: $"Next {one.Days} days", one.Reports))
            .ToList();
        if (!result.Outlook.Any(period => Math.Abs(period.Days - horizonDays) < 1))
            periods.Add((horizonDays, $"Next {result.Log.Duration(result.Query.Horizon)}", result.Overall.Next));
        if (result.Overall.Remaining is { } left)
            periods.Add((double.PositiveInfinity, "For ever", left));

        var rows =
            from period in periods
            orderby period.Days
            select new[] { period.Name, Significant(period.Reports.Value), Span(period.Reports) };
        var against = result.Release is { } release ? $" against {release.Name}, after {release.Seen:N0} so far" : "";
        return
        [
            new Heading($"Reports to come{against}"),
            new TablePart(["Period", ">Expect", $">{Percent(result.Query.Confidence)} range"], [.. rows]),
        ];
    }

    public IEnumerable<DocumentPart> Groups()
    {
        if (result.Groups.Count == 0)
            return [];
        List<string> columns = ["Group", ">Found", ">Remaining", $">Next {result.Log.Duration(result.Query.Horizon)}"];
        if (stop.ToCome is not null)
            columns.Add("Verdict");
        return [new Heading("By group"), new TablePart(columns, [.. result.Groups.Select(Row)])];
    }

    public IEnumerable<DocumentPart> Backtests()
    {
        if (result.Backtest is not { } own)
            return [];
        var models = result.Models.Select(model => Row(model.Name, model.Backtest!));
        return
        [
            new Heading("Backtest: predicting this log's end from its first 50%, 65% and 80%"),
            new TablePart(
                ["Method", ">Miss, of all defects", ">Range held", ">Interval score"],
                [Row("this forecast", own), .. models]
            ),
        ];
    }

    public DocumentPart Models(Verbosity verbosity)
    {
        string[] columns = verbosity == Verbosity.Short ? ModelColumns : [.. ModelColumns, .. DetailColumns];
        var ranked = result.Models.OrderBy(model => Math.Round(model.Fit.Aic ?? double.MaxValue, 2));
        return new TablePart(columns, [.. ranked.Select(model => Row(model)[..columns.Length])]);
    }

    private string[] Row(ForecastFigures group)
    {
        string[] cells = [group.Name, $"{group.Found:N0}", Remaining(group), Significant(group.Next.Value)];
        return stop.ByGroup.TryGetValue(group, out var decision) ? [.. cells, KebabCase(decision.Verdict)] : cells;
    }

    private string Remaining(ForecastFigures group)
    {
        if (group.Remaining is { } left)
            return $"{Significant(left.Value)} ({Span(left)})";
        if (result.Kind == LogKind.Tracker)
            return "no end";
        return group.IsLongEnough ? "not falling" : "too few";
    }

    private static string[] Row(string name, BacktestResult test) =>
        test.Error is { } error
            ? [name, Percent(error), $"{test.Held} of {test.Cases.Count}", $"{test.IntervalScore:0.00}"]
            : [name, "-", "-", "-"];

    private string[] Row(ModelResult model)
    {
        var fit = model.Fit;
        var furtherTime = model.TimeTo(stop.Limits);
        return
        [
            model.Name,
            KebabCase(fit.Status),
            fit.RemainingFaults is { } left ? $"{left:N1}" : "-",
            model.RemainingRange is { } range ? Span(range) : "-",
            Significant(fit.Intensity),
            Significant(fit.Mttf),
            fit.Aic is { } aic ? $"{aic:0.0}" : "-",
            model.KolmogorovDistance is { } gap ? Percent(gap) : "-",
            Significant(fit.TotalFaults),
            Significant(model.Reliability),
            furtherTime > result.Query.MaxFurtherTime ? "not in sight" : Significant(furtherTime),
            fit.Reason
                ?? string.Join(
                    ", ",
                    fit.Parameters.Select(parameter => $"{parameter.Key} {Significant(parameter.Value)}")
                ),
        ];
    }
}
