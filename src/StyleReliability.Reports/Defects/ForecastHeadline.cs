using StyleReliability.Gating;
using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.RangeWording;

namespace StyleReliability.Reports.Defects;

/// <summary>The two sentences that a manager reads: the verdict, and its reason. With no target, what to expect.</summary>
internal sealed class ForecastHeadline(ForecastResult result, Judgement judgement)
{
    private const double NearlySure = 0.99;
    private const int MaxPriorities = 3;

    private readonly ForecastFigures overall = result.Overall;
    private readonly StopDecisions decisions = judgement.Stop;
    private readonly GoalWording goals = new(result, judgement);
    private readonly string? codeMisses = new ReadinessSection(judgement).Misses;

    public string Text =>
        decisions.Overall?.Verdict switch
        {
            null => Expectation,
            Verdict.Stop => $"You can stop testing. {WhyStop}",
            _ when decisions.Defects?.Verdict != Verdict.Continue => $"{CodeVerdict} {codeMisses}",
            _ when result.Log.Stale is { } stale =>
                $"Do not stop on this export. It may be stale, as it has nothing after {Day(stale.LastActive)}.",
            _ when result.Log.Diagnostics.Incompleteness is { } cause => $"Do not stop on this export. {cause}",
            _ => $"Keep testing. {WhyContinue}",
        };

    /// <summary>Whether it gives the count within the horizon.</summary>
    public bool HasNext => Text.Contains(WithinHorizon, StringComparison.Ordinal);

    /// <summary>Whether it gives the count that remains in all.</summary>
    public bool HasRemaining => overall.Remaining is { } left && Text.Contains(Remain(left), StringComparison.Ordinal);

    /// <summary>The missed targets that the reason has no room for.</summary>
    public IEnumerable<string> OtherMisses
    {
        get
        {
            if (decisions.ToCome?.Verdict == Verdict.Continue && TooManyOpen is { } open)
                yield return open;
            if (decisions.Defects?.Verdict == Verdict.Continue && codeMisses is not null)
                yield return codeMisses;
        }
    }

    private string CodeVerdict =>
        judgement.OutcomesOf<CoverageTarget>().All(outcome => outcome.IsMet)
            ? "Not ready to release."
            : "Keep testing.";

    private string Expectation =>
        (result.Kind, overall.Remaining) switch
        {
            (LogKind.Tracker, _) => $"Expect {Ahead()}. This is a living tracker, so it has no end to count down to.",
            (LogKind.Release, { } left) when result.Outlook.Count > 0 =>
                $"Expect {Ahead()}. In all, {CountToCome(left)}, after {overall.Found:N0} so far.",
            (_, { } left) => $"{Remain(left)}.",
            _ => $"{NoFall}. Expect {WithinHorizon}.",
        };

    private static string NoFall =>
        "The rate of new defects shows no clear fall, so the log cannot tell how many remain";

    private string WithinHorizon =>
        $"{More(overall.Next)} in the next {result.Log.Duration(result.Query.Horizon)} "
        + $"({Ranged(overall.Next, result.Query.Confidence)})";

    private string WhyStop
    {
        get
        {
            var open = result.Backlog is { Open: > 0 } backlog ? StillOpen(backlog) : null;
            if (decisions.ToCome?.Probability is { } chance)
                return $"The chance that {goals.ToCome} is {Chance(chance)}{TestReach}{(open is null ? "" : $", but {open}")}.";

            var limit = judgement.Find<OpenDefectsTarget>()!.Limit;
            return open is null ? "No found defect is open." : $"Within the limit of {limit:N0}, {open}.";
        }
    }

    // A quiet log says nothing of code that no test runs.
    private string TestReach =>
        judgement.Evidence.Coverage is { Lines: { Total: > 0 } lines }
            ? $" in the {lines} of the lines that the tests reach"
            : "";

    private string WhyContinue =>
        decisions.ToCome switch
        {
            not { Verdict: Verdict.Continue } => TooManyOpen!,
            { Probability: { } chance } =>
                $"{Figures}, and {Caution}the chance that {goals.ToCome} is {Shortfall(chance)}.",
            _ when result.HasBarelyBegun =>
                $"With only {CountOf(overall.Found, "report")}, {result.Release!.Name} may not have reached its users yet.",
            _ when result.Kind == LogKind.Tracker && decisions.Limits!.MaxRemaining is not null =>
                "This is a living tracker, so it has no end to count down to.",
            _ when overall.Trend.Rebounds =>
                "The rate of new defects has been rising, so the log cannot tell what is to come.",
            _ => $"{NoFall}.",
        };

    // The chance is that of the most cautious reading, which the estimate may not be.
    private string Caution =>
        result switch
        {
            _ when result.Doubts != new ForecastDoubts() => "allowing for the warning below, ",
            { Release.IsAlone: true, Overall.Trend.Growth: false } => "judged as a test campaign, ",
            _ => "",
        };

    private string Figures =>
        (result.Outlook, overall.Remaining) switch
        {
            _ when decisions.Limits is { MaxRemaining: null, MaxNext: null } =>
                $"The mean time between failures is about {result.Log.Duration(overall.Mttf.Value)}",
            _ when decisions.Limits is { MaxRemaining: null } => $"Expect {WithinHorizon}",
            ([_, ..], { } left) => $"Expect {Ahead($"{Significant(left.Value)} in all")}",
            (_, { } left) => Remain(left),
            _ => $"Expect {WithinHorizon}",
        };

    private string? TooManyOpen =>
        judgement.Find<OpenDefectsTarget>() is { } outcome && outcome.Figure > outcome.Limit
            ? $"{OpenCount(result.Backlog!)}, over the limit of {outcome.Limit:N0}."
            : null;

    private static string OpenCount(Backlog backlog) =>
        $"{CountOf(backlog.Open, "found defect")} {(backlog.Open == 1 ? "is" : "are")} still open";

    private static string StillOpen(Backlog backlog)
    {
        var gravest = backlog.ByGravity.Take(MaxPriorities).ToList();
        var names = Join([.. gravest.Select(pair => $"{pair.Value:N0} {Quote(pair.Key)}")]);
        if (gravest.Count == 0)
            return OpenCount(backlog);
        return $"{OpenCount(backlog)}{(gravest.Sum(pair => pair.Value) < backlog.Open ? ", among them" : ":")} {names}";
    }

    // Rounded down, so that a chance below the confidence never reads as reaching it.
    private static string Chance(double chance) =>
        chance switch
        {
            > NearlySure => "over 99%",
            < 1 - NearlySure => "under 1%",
            _ => Percent(Math.Floor(chance * 100) / 100),
        };

    private string More(Estimate count)
    {
        var noun = result.Kind == LogKind.Campaign ? "more defect" : "more report";
        return count.Value == 0 ? $"no {Plural(noun)}" : $"about {CountOf(count.Value, noun)}";
    }

    private string Shortfall(double chance) => $"{Chance(chance)}, short of {Percent(result.Query.Confidence)}";

    // Such as "about 4 more reports against 4.2 in 30 days and 7 in 90 days".
    private string Ahead(params string[] further)
    {
        var first = result.Outlook[0];
        var against = result.Release is { } release ? $" against {release.Name}" : "";
        var later = result
            .Outlook.Skip(1)
            .Select(period => $"{Significant(period.Reports.Value)} in {period.Days} days");
        return Join([$"{More(first.Reports)}{against} in {first.Days} days", .. later, .. further]);
    }

    private string CountToCome(Estimate left) =>
        left.Value switch
        {
            0 => "most likely none is",
            1 => "about 1 is",
            _ => $"about {Significant(left.Value)} are",
        } + $" still to come ({Ranged(left, result.Query.Confidence)})";

    private string Remain(Estimate left) =>
        left.Value switch
        {
            0 => "Most likely no defect remains",
            1 => "About 1 defect remains",
            _ => $"About {Significant(left.Value)} defects remain",
        } + $" ({Ranged(left, result.Query.Confidence)})";
}
