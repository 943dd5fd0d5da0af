using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>The chunks of many files in one row, with the body that each belongs to.</summary>
internal sealed class ChunkSequence
{
    // The shapes of so many chunks in a row, about three statements, are seldom the same by chance.
    private const int FeatureChunks = 8;

    private readonly List<(ScannedFile File, ProcedureBody Body)> owners;
    private readonly int[] ownerOf;

    public ChunkSequence(IEnumerable<ScannedFile> files)
    {
        owners = [.. files.SelectMany(file => file.Bodies, (file, body) => (file, body))];
        Chunks = new Chunk[owners.Sum(owner => owner.Body.Chunks.Length)];
        ownerOf = new int[Chunks.Length];
        var at = 0;
        for (var owner = 0; owner < owners.Count; owner++)
        {
            var own = owners[owner].Body.Chunks;
            own.CopyTo(Chunks, at);
            Array.Fill(ownerOf, owner, at, own.Length);
            at += own.Length;
        }
    }

    public Chunk[] Chunks { get; }

    public int BodyOf(int chunk) => ownerOf[chunk];

    public ProcedureBody BodyAt(int chunk) => owners[ownerOf[chunk]].Body;

    public bool InOneBody(int one, int other) => other >= 0 && other < ownerOf.Length && ownerOf[one] == ownerOf[other];

    /// <summary>How many chunks from this one on make up so many tokens; 0 if its body ends first.</summary>
    public int LengthFor(int start, int tokens)
    {
        var end = start;
        while (tokens > 0 && InOneBody(start, end))
            tokens -= Chunks[end++].Tokens;

        return tokens > 0 ? 0 : end - start;
    }

    public ulong Hash(int start, int length, bool isExact)
    {
        ulong hash = 0;
        for (var at = start; at < start + length; at++)
            hash = Mix(hash, KeyAt(at, isExact));

        return hash;
    }

    public ulong KeyAt(int at, bool isExact) => isExact ? Chunks[at].Text : Chunks[at].Shape;

    /// <summary>The run from its first line of code, without the tail of what came before.</summary>
    public ClonePlace PlaceOf(int start, int length)
    {
        var (file, body) = owners[ownerOf[start]];
        var last = start + length - 1;
        while (start < last && !StartsLine(start))
            start++;

        return new(file, Chunks[start].Line, Chunks[last].EndLine, Chunks[start].Start, body.Symbol);
    }

    /// <summary>The lines of the run, with those brackets.</summary>
    public int LinesOf(int start, int length) => Chunks[start + length - 1].EndLine - Chunks[start].Line + 1;

    /// <summary>The copy that some runs make up, with the same places in each.</summary>
    public Clone ToClone(List<CopiedRun> runs)
    {
        List<int> ChunksAt(int place) =>
            [.. runs.SelectMany(run => Enumerable.Range(run.Starts[place], run.Length)).Distinct()];

        // Overlapping runs cover more of the place that has the added line, and that line is no copy.
        var chunks =
            runs.Count == 1
                ? ChunksAt(0)
                : Enumerable.Range(0, runs[0].Starts.Count).Select(ChunksAt).MinBy(own => own.Count)!;
        var shape = chunks.Aggregate(0UL, (hash, at) => Mix(hash, Chunks[at].Shape));
        var parts = runs.ConvertAll(run => run.Starts.ConvertAll(start => PlaceOf(start, run.Length)));
        var places = parts[0].Zip(parts[^1], (first, last) => first with { EndLine = last.EndLine });
        return new(chunks.Sum(at => Chunks[at].Tokens), shape, [.. places])
        {
            Parts = [.. parts.SelectMany(part => part)],
            Features = [.. runs.SelectMany(WindowsOf).Distinct()],
        };
    }

    private static ulong Mix(ulong hash, ulong key) => ProcedureBodyReader.Mix(ulong.RotateLeft(hash, 1), key);

    private IEnumerable<ulong> WindowsOf(CopiedRun run) =>
        Enumerable
            .Range(run.Starts[0], Math.Max(0, run.Length - FeatureChunks + 1))
            .Select(at => Hash(at, FeatureChunks, isExact: false));

    private bool StartsLine(int at) =>
        Chunks[at].Tokens > 1
        && (!InOneBody(at, at - 1) || Chunks[at - 1].EndLine < Chunks[at].Line || Chunks[at - 1].Tokens <= 1);
}
