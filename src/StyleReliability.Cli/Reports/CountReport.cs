namespace StyleReliability.Cli.Reports;

/// <summary>What seeding and capture–recapture both end in: a total with its range, and so what remains.</summary>
internal static class CountReport
{
    public static string Answer(Estimate total, int found, double confidence)
    {
        var left = new Estimate(
            Math.Round(total.Value - found),
            Math.Floor(total.Low - found),
            Math.Ceiling(total.High - found)
        );
        return double.IsFinite(total.Value)
            ? $"About {Counted(left.Value, "defect")} {(left.Value == 1 ? "remains" : "remain")} ({Ranged(left, confidence)}), of about {Digits(total.Value)} in all."
            : $"At least {Digits(left.Low)} defects remain, and there is no upper limit: no seeded fault was found.";
    }

    public static Map ToJson(Estimate total, int found, double confidence) =>
        new()
        {
            ["totalFaults"] = total.Value,
            ["remainingFaults"] = total.Value - found,
            ["low"] = total.Low,
            ["high"] = total.High,
            ["confidence"] = confidence,
        };
}
