using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;
using Lines = System.ArraySegment<string>;

namespace StyleReliability.Scanning.Changes;

/// <summary>
/// Finds the lines that a new version adds, in time that grows in step with them. The shortest diff takes the square of
/// the changed lines, so a long change is first cut where its versions surely agree, as patience diff does.
/// </summary>
internal sealed class LineDiff
{
    // Of both versions together, between the first difference and the last.
    private const int MaxExactLines = 4000;
    private const int Window = 500;

    // Where no line is unique, as in a table of digits, a run of lines may be.
    private static readonly int[] AnchorLengths = [1, 16];

    private readonly List<int> inserted = [];

    /// <summary>Their places in the new version, from 0.</summary>
    public static List<int> FindInserted(string[] old, string[] now)
    {
        if (WithoutCommonEnds(old, now) is var middle && middle.Old.Count + middle.Now.Count <= MaxExactLines)
            return Find(old, now);

        // A line that only one version has cannot be matched.
        var shared = old.Intersect(now).ToHashSet();
        var places = Enumerable.Range(0, now.Length).ToLookup(at => shared.Contains(now[at]));
        var ofShared = places[true].ToList();
        var found = Find(Array.FindAll(old, shared.Contains), Array.FindAll(now, shared.Contains));
        return [.. found.Select(at => ofShared[at]).Concat(places[false]).Order()];
    }

    private static List<int> Find(string[] old, string[] now)
    {
        var diff = new LineDiff();
        diff.Compare(old, now, AnchorLengths);
        return diff.inserted;
    }

    private static (Lines Old, Lines Now) WithoutCommonEnds(Lines old, Lines now)
    {
        var start = old.AsSpan().CommonPrefixLength(now);
        (old, now) = (old[start..], now[start..]);
        while (old.Count > 0 && now.Count > 0 && old[^1] == now[^1])
            (old, now) = (old[..^1], now[..^1]);

        return (old, now);
    }

    private static IList<DiffBlock> ShortestDiff(Lines old, Lines now)
    {
        static string Join(Lines lines) => string.Join('\n', lines.AsSpan());
        return Differ
            .Instance.CreateDiffs(
                Join(old),
                Join(now),
                ignoreWhiteSpace: false,
                ignoreCase: false,
                LineChunker.Instance
            )
            .DiffBlocks;
    }

    private void Compare(Lines old, Lines now, ReadOnlySpan<int> anchorLengths)
    {
        (old, now) = WithoutCommonEnds(old, now);
        if (old.Count == 0 || now.Count == 0)
            inserted.AddRange(Enumerable.Range(now.Offset, now.Count));
        else if (old.Count + now.Count <= MaxExactLines)
            Add(ShortestDiff(old, now), now);
        else if (anchorLengths.IsEmpty)
            CompareInWindows(old, now);
        else
            CompareBetween(DiffAnchors.Find(old, now, anchorLengths[0]), old, now, anchorLengths[1..]);
    }

    private void CompareBetween(List<(int Old, int Now)> anchors, Lines old, Lines now, ReadOnlySpan<int> anchorLengths)
    {
        var from = (Old: 0, Now: 0);
        foreach (var anchor in anchors.Append((Old: old.Count, Now: now.Count)))
        {
            Compare(old[from.Old..anchor.Old], now[from.Now..anchor.Now], anchorLengths);
            from = (anchor.Old + 1, anchor.Now + 1);
        }
    }

    // The second half of a window may differ only because it is cut off, so the next window starts there.
    private void CompareInWindows(Lines old, Lines now)
    {
        while (old.Count > Window && now.Count > Window)
        {
            var blocks = ShortestDiff(old[..Window], now[..Window]);
            var sure = blocks.TakeWhile(block => block.DeleteStartA + block.InsertStartB < Window).ToList();
            var next = blocks.ElementAtOrDefault(sure.Count);
            Add(sure, now);
            old = old[(next?.DeleteStartA ?? Window)..];
            now = now[(next?.InsertStartB ?? Window)..];
        }

        // So few lines are left of one version that they can account for only as many of the other.
        var reach = Math.Min(now.Count, MaxExactLines);
        Add(ShortestDiff(old[..Math.Min(old.Count, MaxExactLines)], now[..reach]), now);
        inserted.AddRange(Enumerable.Range(now.Offset + reach, now.Count - reach));
    }

    private void Add(IEnumerable<DiffBlock> blocks, Lines now) =>
        inserted.AddRange(
            blocks.SelectMany(block => Enumerable.Range(now.Offset + block.InsertStartB, block.InsertCountB))
        );
}
