using StyleReliability.Models;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports;

/// <summary>An estimate's range in words.</summary>
internal static class RangeWording
{
    /// <summary>Such as "6 to 31" or "6 or more".</summary>
    public static string Span(Estimate range) =>
        double.IsFinite(range.High)
            ? $"{Significant(range.Low)} to {Significant(range.High)}"
            : $"{Significant(range.Low)} or more";

    public static string Ranged(Estimate range, double confidence) => $"{Percent(confidence)} range {Span(range)}";
}
