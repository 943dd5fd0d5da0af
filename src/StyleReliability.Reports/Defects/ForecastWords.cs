using StyleReliability.Gating;
using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.RangeWording;

namespace StyleReliability.Reports.Defects;

/// <summary>What a forecast says below its headline, for somebody who has never heard of a likelihood.</summary>
internal sealed class ForecastWords(ForecastResult result, Judgement judgement)
{
    private readonly ForecastFigures overall = result.Overall;
    private readonly double confidence = result.Query.Confidence;

    private readonly DefectLog log = result.Log;
    private readonly StopDecisions decisions = judgement.Stop;
    private readonly ForecastHeadline headline = new(result, judgement);
    private readonly GoalWording goals = new(result, judgement);

    /// <summary>What else stands between the team and a stop, and how long it should take.</summary>
    public string Obstacles => Sentences([.. headline.OtherMisses, Wait, new ReadinessSection(judgement).Reach]);

    public string Outlook => Sentences([Remaining, Next, Mttf, NextStep]);

    public string? Costs =>
        result.Query.Request.Costs is null
            ? null
            : result.Cheapest switch
            {
                null when overall.Remaining is null => "Without a falling rate there is no cheapest time to stop.",
                null => "The cheapest time to stop is not in sight.",
                { FurtherTime: 0 } stop => "On cost alone, stop now: more testing would cost more than it saves. "
                    + $"The defects left should cost about {Significant(stop.Cost)}.",
                var stop =>
                    $"It is cheapest to test for {log.Further(stop.FurtherTime)}: about {Significant(stop.Cost)} in all, "
                        + $"against {Significant(stop.CostOfStoppingNow)} for stopping now.",
            };

    private string Horizon => result.Log.Duration(result.Query.Horizon);

    // A release's or a tracker's counts have a table, and a campaign's headline has one of the two.
    private string? Remaining =>
        result.Outlook.Count == 0 && overall.Remaining is { } left && !headline.HasRemaining
            ? $"About {Significant(left.Value)} remain in all ({Ranged(left, confidence)})."
            : null;

    private string? Next =>
        result.Outlook.Count == 0 && !headline.HasNext
            ? $"Expect about {Significant(overall.Next.Value)} in the next {Horizon} ({Span(overall.Next)})."
            : null;

    private string Mttf =>
        $"The mean time between failures is now about {log.Duration(overall.Mttf.Value)} ({Span(overall.Mttf)}).";

    private string? NextStep
    {
        get
        {
            if (result.Kind == LogKind.Release && decisions.Defects is null)
                return "For a verdict, add a target such as --max-next 5 or --max-remaining 5.";
            if (overall.Remaining is not null || log.Calendar is null)
                return null;

            var example = result.RecentReleases.Count > 0 ? result.RecentReleases[0].Name : "NAME";
            var source = result.HasVersions ? "" : " Export the version too, if the log holds several.";
            return $"For a count and a verdict, ask about one release: --release {example}.{source}";
        }
    }

    private string? Wait =>
        decisions.Defects switch
        {
            not { Verdict: Verdict.Continue } => null,
            { FurtherTimeRange: { } time } =>
                $"It should take about {log.Further(time.Value)} until we can say that {goals.All}; "
                    + $"the {Percent(confidence)} range for that wait is {log.Between(time)}.",
            _ when IsWaitKnowable && log.Doubt is null && !result.HasBarelyBegun =>
                $"The target, that {goals.All}, is not in sight within the "
                    + $"{log.Duration(log.RoundUpToDays(result.Query.MaxFurtherTime))} that this log can speak of.",
            _ => null,
        };

    // Without a count the headline says why there is no time, and without dates of fixes the backlog does.
    private bool IsWaitKnowable =>
        decisions.ToCome?.Verdict == Verdict.Continue
            ? overall.Remaining is not null || result.Kind == LogKind.Tracker
            : result.Backlog is { HasFixDates: true };

    public IEnumerable<DocumentPart> NamedModels() =>
        result.Query.Request.Models.Count == 0 ? [] : result.Models.Select(model => new Paragraph(Describe(model)));

    public IEnumerable<string> Assumptions()
    {
        var trend = overall.Trend switch
        {
            { Growth: true } => "Defects are turning up more and more slowly",
            { Rebounds: true } => "The rate of new defects has been rising in the second half of the log",
            _ => "The rate of new defects shows no clear fall",
        };
        if (result.Kind == LogKind.Tracker)
            yield return "The rate is that of the last months, with the most weight on the last one.";
        else if (result.Release is not { IsAlone: false })
            yield return $"{trend} (Laplace factor {overall.Trend.Laplace:0.0}). The forecast counts only what this kind of testing can find.";

        foreach (var warning in Warnings())
            yield return warning;
    }

    public IEnumerable<string> Warnings()
    {
        if (result.Release is { IsRough: true })
        {
            yield return $"The release has under {ForecastResult.FirmDefects} reports, so the range is wider, and the count is rough.";
        }
        else if (result.IsShort)
        {
            yield return "The log is short, so take this as rough. "
                + $"It firms up from about {ForecastResult.FirmDefects} defects in {ForecastResult.FirmPeriods} "
                + "periods.";
        }

        if (result.Disagreement is var (min, max))
        {
            yield return $"The growth models that fit this log disagree widely, from {min:N0} to {max:N0} "
                + "remaining. Go by the range above, not by one of them.";
        }
    }

    private static string Sentences(string?[] sentences) => string.Join(' ', sentences.OfType<string>());

    private string Describe(ModelResult model)
    {
        var fit = model.Fit;
        if (fit.Reason is { } reason)
            return $"The {fit.Model.Name} model gives no estimate: {reason}.";
        var total = model.Total is { } range
            ? $"{Significant(fit.RemainingFaults)} remaining of {Significant(range.Value)} in all ({Ranged(range, confidence)}), "
            : "";
        var terms = model.Musa is var (failures, faults, first, mttf)
            ? $" In Musa's terms, M₀ = {Significant(failures)}, N₀ = {Significant(faults)} and T₀ = {Significant(first)}; "
                + $"the MTTF in the field is {Significant(mttf)}."
            : "";
        return $"The {fit.Model.Name} model alone gives {total}an intensity of {Significant(fit.Intensity)} and an MTTF "
            + $"of {Significant(fit.Mttf)}. "
            + $"The chance of no failure in {result.Log.Duration(result.Query.Mission)} is "
            + $"{Significant(model.Reliability)}.{terms}";
    }
}
