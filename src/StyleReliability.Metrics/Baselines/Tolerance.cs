namespace StyleReliability.Metrics.Baselines;

/// <summary>How far the figure of an accepted finding may grow, counted from its accepted value.</summary>
internal readonly record struct Tolerance(decimal Percent)
{
    /// <summary>Rounded up, so that any tolerance allows one more.</summary>
    public decimal Allowed(decimal accepted) =>
        Percent == 0 ? accepted : Math.Ceiling(accepted * (100 + Percent) / 100);
}

/// <summary>The figures of an accepted finding that has grown too much.</summary>
/// <param name="Unit">What they count, where that is not the figure in the finding's message.</param>
internal sealed record Growth(decimal Was, decimal Now, decimal Allowed, string? Unit)
{
    /// <summary>The finding's message with them, such as "… (was 40, now 52; the baseline allows 44)".</summary>
    public string Explain(string message, string judge = "the baseline") =>
        FormattableString.Invariant(
            $"{message} ({(Unit is null ? "" : Unit + ": ")}was {Was:0.##}, now {Now:0.##}; {judge} allows {Allowed:0.##})"
        );
}
