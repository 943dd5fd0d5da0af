using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Trackers;

/// <summary>Orders the usual names of priorities and severities.</summary>
internal static class PriorityScale
{
    // Gravest first. No tracker has them all, and each one's own are in this order.
    private static readonly NameSet Names = new(
        "showstopper",
        "blocker",
        "block",
        "immediate",
        "crash",
        "critical",
        "urgent",
        "highest",
        "very high",
        "high",
        "major",
        "medium",
        "normal",
        "minor",
        "low",
        "very low",
        "lowest",
        "trivial"
    );

    private static readonly NameSet Unset = new(
        "--",
        "---",
        "-",
        "none",
        "n/a",
        "undecided",
        "unspecified",
        "undefined"
    );

    /// <summary>Whether it is a priority, and not what a tracker writes for none.</summary>
    public static bool IsSet(string priority) => priority.Length > 0 && !Unset.Has(priority);

    /// <summary>Whether it has a word such as "High", or is such as "P1". A bare number says too little.</summary>
    public static bool IsNamed(string text) =>
        text is ['P' or 'p', >= '0' and <= '9']
        || Names.Has(text)
        || NameSet.Words(text) is [_, _] words && words.Any(Names.Has);

    /// <summary>Lower is graver; <see langword="null"/> for a name that is not known.</summary>
    public static int? RankOf(string priority)
    {
        if (Names.Rank(priority) is >= 0 and var whole)
            return whole;

        // A number says more than the word beside it: "2 - High", "P1", "Sev 3".
        if (priority.Where(char.IsAsciiDigit).ToList() is [var digit])
            return digit - '0';
        return NameSet.Words(priority).Select(Names.Rank).Where(rank => rank >= 0).Min(rank => (int?)rank);
    }
}
