using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>The copies among some files, and the share of their lines that lie in one.</summary>
internal sealed record Duplication(List<Clone> Clones, int Lines, int TotalLines)
{
    private const int NamedPlaces = 3;

    public double Percent => TotalLines == 0 ? 0 : 100.0 * Lines / TotalLines;

    /// <param name="change">Where it is given, only the changed lines and the groups that hold one count.</param>
    public static Duplication Measure(List<Clone> clones, List<ScannedFile> files, ChangedCode? change)
    {
        IEnumerable<int> Counted(ClonePlace place) =>
            Enumerable
                .Range(place.Line, place.Lines)
                .Where(line => change?.LinesOf(place.File).Contains(line) != false);

        var shown = clones.FindAll(clone => clone.Parts.SelectMany(Counted).Any());
        var lines = shown
            .SelectMany(clone => clone.Parts)
            .GroupBy(place => place.File.Path)
            .Sum(same => same.SelectMany(Counted).Distinct().Count());
        return new(shown, lines, files.Sum(file => change?.LinesOf(file).Count ?? file.Measure.Lines));
    }

    public static CrossFileFinding ToFinding(Clone clone)
    {
        var places = FirstFew([.. clone.Places.Select(place => place.ToString())], NamedPlaces);
        var message =
            $"The same {clone.Tokens:N0} tokens stand in {clone.Places.Count:N0} places: {places}; "
            + "keep one and call it from the others";
        Site[] SiteOf(ClonePlace place) =>
            [new(place.File, new(place.Start, 0), new(place.Line, 1), new(place.EndLine, 1)) { Symbol = place.Symbol }];
        return new(
            CopiedCode.Instance,
            new(message, clone.RedundantTokens) { IsBorderline = clone.IsBorderline || clone.IsKeptApart },
            clone.Shape,
            [.. clone.Places.Select(SiteOf)]
        )
        {
            Features = new(clone.Features),
        };
    }
}
