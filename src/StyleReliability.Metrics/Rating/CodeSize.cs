using static System.FormattableString;

namespace StyleReliability.Metrics.Rating;

/// <summary>The size of some code, in the unit that shows it.</summary>
internal static class CodeSize
{
    // Above this, the code is mostly long expressions or declarations, which few statements would not show.
    private const int MaxTokensPerStatement = 40;

    public static string Describe(int statements, Halstead halstead) =>
        halstead.Length > MaxTokensPerStatement * (long)statements
            ? Invariant($"{halstead.Length:N0} tokens")
            : Invariant($"{statements:N0} statements");
}
