namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>Where some places of a copy agree for a little longer than the others, that is no second copy.</summary>
internal static class Overlaps
{
    private const double MinCoveredShare = 0.6;

    /// <summary>In their order, without the groups whose every place lies mostly in groups with more places or tokens.</summary>
    public static List<Clone> WithoutRestatements(List<Clone> clones)
    {
        var covered = new HashSet<(string Path, int Line)>();
        var kept = new HashSet<Clone>(ReferenceEqualityComparer.Instance);
        bool IsCovered(ClonePlace place) => LinesOf(place).Count(covered.Contains) >= MinCoveredShare * place.Lines;
        foreach (var clone in clones.OrderByDescending(clone => (clone.Places.Count, clone.Tokens)))
        {
            if (clone.Places.All(IsCovered))
                continue;

            kept.Add(clone);
            covered.UnionWith(clone.Parts.SelectMany(LinesOf));
        }

        return clones.FindAll(kept.Contains);
    }

    private static IEnumerable<(string Path, int Line)> LinesOf(ClonePlace place) =>
        Enumerable.Range(place.Line, place.Lines).Select(line => (place.File.Path, line));
}
