namespace StyleReliability.Gating;

/// <summary>The most of the product's lines that may lie in a copy.</summary>
internal sealed record DuplicationTarget(double MaxPercent) : Target(OptionName, "Copied lines")
{
    public const string OptionName = "--max-duplication";

    public override Outcome Judge(Evidence evidence)
    {
        var copies = evidence.Scan!.CrossFile.Duplication!;
        var isMet = copies.Percent <= MaxPercent;

        // Rounded up, so that a share that misses the limit never prints as the limit.
        var shown = Math.Ceiling(copies.Percent * 100) / 100;
        return new(this, MaxPercent, copies.Percent, isMet)
        {
            LimitText = $"at most {MaxPercent}%",
            Shortfall = isMet
                ? ""
                : $"{shown}% of the lines are copies, over the limit of {MaxPercent}%; "
                    + $"the largest is at {copies.Clones[0].Places[0]}",
        };
    }
}
