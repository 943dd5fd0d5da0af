namespace StyleReliability.Metrics.Results;

/// <summary>The least that a score may be: a category's, or the overall one for <see langword="null"/>.</summary>
internal sealed record ScoreMinimum(Category? Category, double Minimum)
{
    private const int ShownPrecision = 9;

    public static IReadOnlyList<Category?> Categories { get; } =
    [null, Configuration.Category.Modularity, Configuration.Category.Structure, Configuration.Category.Readability];

    public string Name => Category.Name();

    /// <summary>The MSBuild property that sets a project's minimum.</summary>
    public static string PropertyFor(Category? category) => "StyleReliabilityMin" + (category?.ToString() ?? "Score");

    /// <summary>Rounds down to two decimals, so that a score that misses a limit never prints as the limit.</summary>
    public static double RoundDown(double score) => Math.Floor(Math.Round(score * 100, ShownPrecision)) / 100;

    public bool IsMetBy(Tally tally) => Math.Round(tally.Score(Category), ShownPrecision) >= Minimum;

    /// <summary>The smallest set of findings whose removal meets the minimum, costliest first.</summary>
    public List<T> FewestFixes<T>(Tally tally, IEnumerable<T> items, Func<T, Finding> findingOf)
    {
        var fixes = new List<T>();
        var relevant = items.Where(item => Category is null || findingOf(item).Category == Category);
        foreach (var item in relevant.OrderByDescending(item => findingOf(item).Points))
        {
            if (IsMetBy(tally))
                break;
            fixes.Add(item);
            tally = tally.With(findingOf(item).Category, -findingOf(item).Points);
        }

        return fixes;
    }
}
