using StyleReliability.Scanning.Measuring.Summaries;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Keeps what later passes need of a file, so that it is parsed only once.</summary>
internal sealed class SyntaxSummary(ScanOptions? options)
{
    private readonly List<ProcedureBody> bodies = [];
    private readonly CodeLines? lines = options is { MapsCoverage: true } ? new() : null;

    private readonly ProcedureTokens? tokens = options is { HashesProcedures: true } ? new() : null;

    public void Read(ParsedFile variant)
    {
        lines?.Add(variant);
        tokens?.Add(variant);
        if (options is { FindsCopies: true })
            bodies.AddRange(new ProcedureBodyReader(variant).Read());
    }

    public ScannedFile AddTo(ScannedFile file) =>
        file with
        {
            CodeLines = lines,
            Tokens = tokens,
            Bodies = bodies.Count == 0 ? [] : ProcedureBody.WithoutOverlaps(bodies),
        };
}
