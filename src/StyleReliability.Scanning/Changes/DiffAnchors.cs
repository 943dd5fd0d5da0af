using StyleReliability.Scanning.Measuring.Summaries;
using Lines = System.ArraySegment<string>;

namespace StyleReliability.Scanning.Changes;

/// <summary>Finds where two versions surely agree: at runs of lines that each has once, and that are in the same order.</summary>
internal static class DiffAnchors
{
    /// <summary>The place in each version of the first line of each such run, in order.</summary>
    public static List<(int Old, int Now)> Find(Lines old, Lines now, int runLength)
    {
        var pairs =
            from later in UniqueRuns(now, runLength)
            join earlier in UniqueRuns(old, runLength) on later.Hash equals earlier.Hash
            select (earlier.Start, later.Start);
        return LongestIncreasing([.. pairs]);
    }

    private static IEnumerable<(ulong Hash, int Start)> UniqueRuns(Lines lines, int runLength)
    {
        var hashes = lines.Select(line => ProcedureBodyReader.Mix(0, line)).ToArray();
        ulong HashAt(int start) => hashes[start..(start + runLength)].Aggregate(0UL, ProcedureBodyReader.Mix);
        return Enumerable
            .Range(0, Math.Max(0, lines.Count - runLength + 1))
            .GroupBy(HashAt)
            .Where(starts => starts.Count() == 1)
            .Select(starts => (starts.Key, starts.Single()));
    }

    // Patience sorting: each pair goes on the first pile whose top is later in the old version.
    private static List<(int Old, int Now)> LongestIncreasing(List<(int Old, int Now)> pairs)
    {
        var tops = new List<int>();
        var piles = new int[pairs.Count];
        foreach (var (i, pair) in pairs.Index())
        {
            piles[i] = ~tops.BinarySearch(pair.Old);
            if (piles[i] == tops.Count)
                tops.Add(pair.Old);
            else
                tops[piles[i]] = pair.Old;
        }

        var longest = new List<(int Old, int Now)>();
        for (var i = pairs.Count - 1; i >= 0; i--)
        {
            if (piles[i] == tops.Count - 1 - longest.Count)
                longest.Add(pairs[i]);
        }

        longest.Reverse();
        return longest;
    }
}
