namespace StyleReliability.Metrics.Syntax;

/// <summary>Binary search in lists that are in source order.</summary>
internal static class SortedSearch
{
    /// <summary>How many items start before the position.</summary>
    public static int CountBefore<T>(this IReadOnlyList<T> items, int position, Func<T, int> startOf)
    {
        var low = 0;
        var high = items.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (startOf(items[middle]) < position)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    public static int CountIn<T>(this List<T> items, TextSpan span, Func<T, int> startOf) =>
        items.CountBefore(span.End, startOf) - items.CountBefore(span.Start, startOf);

    public static List<T> Within<T>(this List<T> items, TextSpan span, Func<T, int> startOf) =>
        items.GetRange(items.CountBefore(span.Start, startOf), items.CountIn(span, startOf));
}
