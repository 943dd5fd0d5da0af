using StyleReliability.Scanning.Copies;
using StyleReliability.Scanning.Coverage;

namespace StyleReliability.Scanning.Sources;

/// <summary>Keeps what later passes need of a file, so that it is parsed only once.</summary>
internal sealed class FurtherFacts(ScanOptions? options)
{
    private readonly List<Body> bodies = [];
    private readonly CodeLines? lines = options is { MapsCoverage: true } ? new() : null;

    public void Read(ParsedFile variant)
    {
        lines?.Add(variant);
        if (options is { FindsCopies: true })
            bodies.AddRange(new BodyReader(variant).Read());
    }

    public ScannedFile AddTo(ScannedFile file) =>
        file with
        {
            CodeLines = lines,
            Bodies = bodies.Count == 0 ? [] : Body.WithoutOverlaps(bodies),
        };
}
