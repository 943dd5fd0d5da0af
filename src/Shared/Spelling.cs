namespace StyleReliability;

/// <summary>Finds what a mistyped name was probably meant to be.</summary>
internal static class Spelling
{
    private const int ComparedLength = 100;

    /// <summary>
    /// The candidate at the least Levenshtein distance, ignoring case; <see langword="null"/> when there is none.
    /// </summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates) =>
        candidates.OrderBy(candidate => Distance(Compared(typed), Compared(candidate))).FirstOrDefault();

    private static string Compared(string name) =>
        name.Substring(0, Math.Min(name.Length, ComparedLength)).ToLowerInvariant();

    private static int Distance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[to.Length];
    }
}
