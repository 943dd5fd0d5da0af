using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>Weighs whether the places of a copy could be one piece of code.</summary>
internal sealed class Likeness
{
    // Each place is compared with each, so the first few of a large group stand for all.
    private const int MaxComparedPlaces = 12;

    private const int ManyPlaces = 4;
    private const double ClearMultipleOfLimit = 1.5;
    private const double MinShareOfBoilerplate = 0.6;
    private const double MinShareOfChangedLiterals = 0.75;
    private const int MinChangedLiterals = 3;

    // Each difference is a parameter that shared code would need. These are the tokens that one must save.
    private const int TokensToPayForDifference = 16;
    private const int TokensToPayWell = 40;

    private readonly List<ProcedureBody> bodies;
    private readonly List<Chunk[]> places;
    private readonly List<Differences> pairs;
    private readonly int tokens;

    public Likeness(List<CopiedRun> runs, ChunkSequence row)
    {
        Chunk[] ChunksAt(int place) =>
            [.. runs.SelectMany(run => new ArraySegment<Chunk>(row.Chunks, run.Starts[place], run.Length))];

        bodies = runs[0].Starts.ConvertAll(row.BodyAt);
        places = [.. Enumerable.Range(0, Math.Min(bodies.Count, MaxComparedPlaces)).Select(ChunksAt)];
        pairs =
        [
            .. places.SelectMany((one, at) => places.Skip(at + 1).Select(other => Differences.Between(one, other))),
        ];
        tokens = places[0].Sum(chunk => chunk.Tokens);
    }

    public bool IsWorthSharing => !AreSyncAndAsyncTwins && !IsBoilerplate && !pairs.TrueForAll(SharesOnlyShape);

    /// <summary>Whether it is so small, or its places differ so much, that sharing it may not pay.</summary>
    public bool IsBorderline(int minTokens)
    {
        var clearSize = bodies.Count >= ManyPlaces ? minTokens : ClearMultipleOfLimit * minTokens;
        return tokens - BoilerplateTokens < clearSize || pairs.Min(pair => pair.Count) * TokensToPayWell > tokens;
    }

    private int BoilerplateTokens => places[0].Where(chunk => chunk.IsBoilerplate).Sum(chunk => chunk.Tokens);

    // C# has no way to write a method once for both.
    private bool AreSyncAndAsyncTwins =>
        bodies is [var one, var other]
        && WithoutMode(one.Symbol.Name) == WithoutMode(other.Symbol.Name)
        && (one.Symbol.Name != other.Symbol.Name || one.IsAsync != other.IsAsync);

    private bool IsBoilerplate => BoilerplateTokens >= MinShareOfBoilerplate * tokens;

    private static string WithoutMode(string name) =>
        name.Replace("Async", "", StringComparison.Ordinal).Replace("Sync", "", StringComparison.Ordinal);

    private bool SharesOnlyShape(Differences pair)
    {
        var hasOtherValues =
            pair.Literals >= Math.Max(MinChangedLiterals, MinShareOfChangedLiterals * pair.AllLiterals);
        var doesOtherThings = pair.Members > 1;
        return doesOtherThings && (hasOtherValues || pair.Count * TokensToPayForDifference > tokens);
    }

    /// <summary>The distinct literals and members in which two places differ. The names of variables are free.</summary>
    private sealed record Differences(int Literals, int AllLiterals, int Members)
    {
        public int Count => Literals + Members;

        public static Differences Between(Chunk[] one, Chunk[] other)
        {
            List<(int First, int Second)> Paired(Func<Chunk, int> hashOf) =>
                [.. one.Select(hashOf).Zip(other.Select(hashOf)).Where(pair => pair.First != 0).Distinct()];
            static bool Differ((int First, int Second) pair) => pair.First != pair.Second;

            var literals = Paired(chunk => chunk.Literals);
            return new(literals.Count(Differ), literals.Count, Paired(chunk => chunk.Members).Count(Differ));
        }
    }
}
