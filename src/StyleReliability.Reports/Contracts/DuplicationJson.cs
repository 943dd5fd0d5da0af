using StyleReliability.Scanning.Analyses.Copies;
using StyleReliability.Scanning.Analyses.CrossFile;

namespace StyleReliability.Reports.Contracts;

/// <summary>The copies in the product's code, and apart from them those in its tests.</summary>
internal sealed record DuplicationJson(
    double Percent,
    int Lines,
    int TotalLines,
    IEnumerable<CloneJson> Clones,
    CopiesJson Tests
)
{
    public static DuplicationJson? From(CrossFileChecks checks)
    {
        if (checks is not { Duplication: { } product, TestDuplication: { } tests })
            return null;
        var (percent, lines, totalLines, clones) = CopiesJson.From(product);
        return new(percent, lines, totalLines, clones, CopiesJson.From(tests));
    }
}

internal sealed record CopiesJson(double Percent, int Lines, int TotalLines, IEnumerable<CloneJson> Clones)
{
    public static CopiesJson From(Duplication copies) =>
        new(copies.Percent, copies.Lines, copies.TotalLines, copies.Clones.Select(CloneJson.From));
}

internal sealed record CloneJson(int Tokens, IEnumerable<ClonePlaceJson> Places)
{
    public static CloneJson From(Clone clone) =>
        new(clone.Tokens, clone.Places.Select(place => new ClonePlaceJson(place.File.Path, place.Line, place.EndLine)));
}

internal sealed record ClonePlaceJson(string Path, int Line, int EndLine);
