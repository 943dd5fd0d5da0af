using StyleReliability.Metrics.Configuration;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>No new finding may be this severe, or more so.</summary>
internal sealed record SeverityTarget(Severity FailOn) : Target(OptionName, "New findings")
{
    public const string OptionName = "--fail-on";

    public override Outcome Judge(Evidence evidence)
    {
        var severe = evidence.Scan!.Findings.Failing.FindAll(item => item.Finding.Severity >= FailOn);
        var severity = $"severity {KebabCase(FailOn)} or above";
        return new(this, Limit: 0, severe.Count, IsMet: severe.Count == 0)
        {
            LimitText = $"none of {severity}",
            Shortfall = $"{CountOf(severe.Count, "finding")} of {severity}, where none is allowed",
            Fixes = severe,
        };
    }
}
