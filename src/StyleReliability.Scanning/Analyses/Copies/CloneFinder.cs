using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>
/// Finds copied runs in time that grows in step with the code. Windows of the least length are sorted by their hash,
/// and each set of equal ones is widened as far as all its members agree.
/// </summary>
internal sealed class CloneFinder
{
    private const int UntriedParts = 3;

    private readonly ChunkSequence row;
    private readonly int leastTokens;
    private readonly bool[] reported;
    private readonly List<CopiedRun> runs = [];
    private bool[] tried = [];
    private bool isExact;

    private CloneFinder(List<ScannedFile> files)
    {
        row = new(files);
        leastTokens = files.Min(file => file.Settings[CopiedCode.MinTokens]);
        reported = new bool[row.Chunks.Length];
    }

    /// <summary>The costliest first.</summary>
    public static List<Clone> Find(List<ScannedFile> files, bool bridgesGaps = true)
    {
        if (files.Count == 0)
            return [];

        var finder = new CloneFinder(files);
        finder.Search(isExact: false);
        finder.Search(isExact: true);
        var copies = bridgesGaps
            ? Gaps.Bridge(finder.runs, finder.row)
            : finder.runs.ConvertAll<List<CopiedRun>>(run => [run]);

        // Groups are only ever left out whole, so that each of the rest is what a baseline knows it as.
        var clones = copies.Select(finder.IfWorthSharing).OfType<Clone>();
        return [.. Overlaps.WithoutRestatements([.. clones]).OrderByDescending(clone => clone.RedundantTokens)];
    }

    private Clone? IfWorthSharing(List<CopiedRun> copy)
    {
        var likeness = new Likeness(copy, row);
        if (!likeness.IsWorthSharing)
            return null;

        var clone = row.ToClone(copy);
        return clone with { IsBorderline = likeness.IsBorderline(clone.Places[0].File.Settings[CopiedCode.MinTokens]) };
    }

    private void Search(bool isExact)
    {
        this.isExact = isExact;
        tried = (bool[])reported.Clone();
        foreach (var equal in EqualWindows().OrderByDescending(starts => starts.Length).ThenBy(starts => starts[0]))
        {
            var length = row.LengthFor(equal[0], leastTokens);
            var starts = Apart(equal, length);
            if (starts.Count > 1 && starts.Exists(start => IsFresh(start, length)))
                Widen(starts, length);
        }
    }

    private List<int[]> EqualWindows()
    {
        var hashes = new ulong[row.Chunks.Length];
        var starts = new int[hashes.Length];
        var count = 0;
        for (var start = 0; start < hashes.Length; start++)
        {
            if (row.LengthFor(start, leastTokens) is not (> 0 and var length))
                continue;

            hashes[count] = row.Hash(start, length, isExact);
            starts[count++] = start;
        }

        Array.Sort(hashes, starts, 0, count);
        var sets = new List<int[]>();
        for (int first = 0, end = 1; first < count; first = end++)
        {
            while (end < count && hashes[end] == hashes[first])
                end++;

            if (end - first > 1)
                sets.Add(starts[first..end]);
        }

        sets.ForEach(Array.Sort);
        return sets;
    }

    // A run that repeats itself is no copy of its own second half.
    private static List<int> Apart(int[] starts, int length)
    {
        var apart = new List<int>();
        foreach (var start in starts)
        {
            if (apart.Count == 0 || start >= apart[^1] + length)
                apart.Add(start);
        }

        return apart;
    }

    // What is left over beside a known copy is worth a group only if it is a good part of a window.
    private bool IsFresh(int start, int length) => UntriedParts * tried.AsSpan(start, length).Count(false) > length;

    private void Widen(List<int> starts, int length)
    {
        var room = starts.Zip(starts.Skip(1), (one, next) => next - one).Min();
        while (length < room && Agree(starts, length))
            length++;

        var before = 0;
        while (length + before < room && Agree(starts, -before - 1))
            before++;

        Report(starts.ConvertAll(start => start - before), length + before);
    }

    private bool Agree(List<int> starts, int offset) =>
        starts.TrueForAll(start =>
            row.InOneBody(start, start + offset)
            && row.KeyAt(start + offset, isExact) == row.KeyAt(starts[0] + offset, isExact)
        );

    private void Report(List<int> starts, int length)
    {
        starts.ForEach(start => Array.Fill(tried, true, start, length));
        var chunks = new ArraySegment<Chunk>(row.Chunks, starts[0], length);
        var needsVariety = !isExact || row.InOneBody(starts[0], starts[^1]);
        if (needsVariety && !IsVaried(starts[0], length))
            return;

        var tokens = chunks.Sum(chunk => chunk.Tokens);
        bool IsLong(int start) =>
            row.PlaceOf(start, length).File.Settings is var settings
            && tokens >= settings[CopiedCode.MinTokens]
            && row.LinesOf(start, length) >= settings[CopiedCode.MinLines];
        var kept = starts.FindAll(IsLong);
        if (kept.Count < 2)
            return;

        kept.ForEach(start => Array.Fill(reported, true, start, length));
        runs.Add(new(kept, length));
    }

    // Any two lists of like statements have the same shape, so those are copies only if their names agree too.
    // And one step that a procedure takes again and again is no copy.
    private bool IsVaried(int start, int length)
    {
        const int context = 3;
        var novel = Enumerable
            .Range(start, Math.Max(0, length - context + 1))
            .DistinctBy(at => row.Hash(at, context, isExact));
        return 2 * novel.Sum(at => row.Chunks[at].Tokens) >= leastTokens;
    }
}
