using StyleReliability.Gating;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Contracts;

/// <param name="Skipped">The files that should have been measured, and could not be.</param>
internal sealed record GateJson(bool Passed, IEnumerable<GateFailureJson> Failures, IEnumerable<SkippedJson> Skipped)
{
    public static GateJson From(Judgement judgement, Scan scan) =>
        new(
            judgement.Passed,
            judgement.Missed.Select(GateFailureJson.From),
            scan.Skipped.Where(file => file.IsFault).Select(SkippedJson.From)
        );
}

/// <param name="Limit">The option that set it.</param>
internal sealed record GateFailureJson(
    string Limit,
    double Allowed,
    double Actual,
    string Message,
    IEnumerable<FixJson> Fixes
)
{
    public static GateFailureJson From(Outcome missed) =>
        new(
            missed.Target.Option,
            Allowed: missed.Limit,
            Actual: missed.Figure ?? 0,
            missed.Shortfall,
            missed.Fixes.Select(FixJson.From)
        );
}

internal sealed record FixJson(
    string Path,
    string Rule,
    Category Category,
    Severity Severity,
    int Line,
    int Column,
    decimal Points,
    string Message
)
{
    public static FixJson From(FileFinding fix)
    {
        var (rule, category, severity, line, column, points, message) = FindingJson.From(fix.Finding);
        return new(fix.File.Path, rule, category, severity, line, column, points, message);
    }
}

/// <summary>A target of a forecast, in words and in numbers.</summary>
/// <param name="Figure">In words, as is <paramref name="Target"/>.</param>
/// <param name="Option">The one that set it.</param>
internal sealed record TargetJson(
    string Name,
    string Figure,
    string Target,
    bool Met,
    string Option,
    double? Actual,
    double Allowed,
    double? Probability
)
{
    public static TargetJson From(Outcome outcome, string figure) =>
        new(
            outcome.Target.Name,
            figure,
            outcome.LimitText,
            outcome.IsMet,
            outcome.Target.Option,
            Actual: outcome.Figure,
            Allowed: outcome.Limit,
            outcome.Probability
        );
}
