using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>The tokens up to a bracket, a comma or a semicolon: the grain in which copies are matched.</summary>
/// <param name="Shape">A hash of its tokens, with all names alike and all literals alike.</param>
/// <param name="Text">A hash of its tokens as they are.</param>
/// <param name="Tokens">None for a table of data.</param>
internal readonly record struct Chunk(ulong Shape, ulong Text, int Tokens, int Line, int EndLine, int Start)
{
    /// <summary>A hash of its strings, characters and numbers; 0 if it has none.</summary>
    public int Literals { get; init; }

    /// <summary>A hash of the names of the members that it uses and the methods that it calls; 0 if it has none.</summary>
    public int Members { get; init; }

    /// <summary>Whether it is part of a statement that registers a service or checks an argument.</summary>
    public bool IsBoilerplate { get; init; }
}

/// <summary>The code of one procedure, which holds no syntax.</summary>
internal sealed record ProcedureBody(Chunk[] Chunks, SymbolPath Symbol)
{
    public bool IsAsync { get; init; }

    /// <summary>The first variant of each procedure stands for all.</summary>
    public static List<ProcedureBody> WithoutOverlaps(IEnumerable<ProcedureBody> bodies)
    {
        var kept = new List<ProcedureBody>();
        foreach (var body in bodies.OrderBy(body => body.Chunks[0].Start))
        {
            if (kept.Count == 0 || kept[^1].Chunks[^1].Start < body.Chunks[0].Start)
                kept.Add(body);
        }

        return kept;
    }
}
