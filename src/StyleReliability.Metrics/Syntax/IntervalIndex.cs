namespace StyleReliability.Metrics.Syntax;

/// <summary>Finds the last interval of a list that holds a point, by binary search. They may overlap in any way.</summary>
internal sealed class IntervalIndex
{
    // From each point up to the next, one interval is the last.
    private readonly List<(int Point, int Last)> steps = [];

    /// <param name="intervals">The end of each is not in it.</param>
    public IntervalIndex(IEnumerable<(int Start, int End)> intervals)
    {
        var edges = intervals.SelectMany(EdgesOf).OrderBy(edge => edge.Point);
        var open = new SortedSet<int> { -1 };
        foreach (var (point, index) in edges)
        {
            if (!open.Add(index))
                open.Remove(index);
            steps.Add((point, open.Max));
        }
    }

    /// <summary>Its place in the list, or -1.</summary>
    public int LastHolding(int point) =>
        steps.CountBefore(point + 1, step => step.Point) is > 0 and var count ? steps[count - 1].Last : -1;

    private static IEnumerable<(int Point, int Index)> EdgesOf((int Start, int End) interval, int index) =>
        interval.Start < interval.End ? [(interval.Start, index), (interval.End, index)] : [];
}
