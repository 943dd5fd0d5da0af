namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>So many chunks that are the same from each of several starts, which are in their order.</summary>
internal sealed record CopiedRun(List<int> Starts, int Length);

/// <summary>Joins the runs that a few added, removed or changed lines have cut out of one copy.</summary>
internal static class Gaps
{
    private const int MaxLines = 10;

    /// <summary>Each copy as its runs, in their order.</summary>
    public static List<List<CopiedRun>> Bridge(IEnumerable<CopiedRun> runs, ChunkSequence row)
    {
        var copies = new List<List<CopiedRun>>();
        foreach (var inSameBodies in runs.GroupBy(run => string.Join(' ', run.Starts.Select(row.BodyOf))))
        {
            var first = copies.Count;
            foreach (var run in inSameBodies.OrderBy(run => run.Starts[0]))
            {
                if (copies.Count > first && Continues(copies[^1][^1], run, row))
                    copies[^1].Add(run);
                else
                    copies.Add([run]);
            }
        }

        return copies;
    }

    // Where a line like its neighbours was added, both runs claim those neighbours, so they can overlap.
    private static bool Continues(CopiedRun before, CopiedRun after, ChunkSequence row) =>
        before
            .Starts.Zip(after.Starts)
            .All(pair =>
            {
                var (end, nextEnd) = (pair.First + before.Length - 1, pair.Second + after.Length - 1);
                var linesBetween = row.Chunks[pair.Second].Line - row.Chunks[end].EndLine - 1;
                return pair.Second > pair.First && nextEnd > end && linesBetween <= MaxLines;
            });
}
