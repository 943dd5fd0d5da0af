using StyleReliability.Gating;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Code;

/// <summary>A scan as a page: the verdict and the places to fix, then the code to explore, and the background last.</summary>
internal sealed class ScanPage(ScanResult result, Judgement judgement, CodeScale scale)
{
    private const int ListedPlaces = 5;

    public Document Build()
    {
        var sections = new ScanSections(result, judgement, scale);
        return new(sections.Title)
        {
            sections.Verdict().DefaultIfEmpty(new Lead(WithoutGate())),
            sections.Scope,
            sections.Figures(),
            MostWorthFixing(),
            sections.Caveats(),
            result.Scan.Files.Count == 0 ? [] : Explorer(),
            sections.Checks(Verbosity.Page),
            ClassicSection.Parts(result),
            new Heading("What was scanned"),
            sections.Background(),
            sections.BaselineState(),
            sections.Skipped(),
        };
    }

    private string WithoutGate()
    {
        if (result.Scan.Files.Count == 0)
            return "There is no changed code to rate.";

        var code = result.Change is null ? "The code" : "The changed code";
        var figure = $"{scale.Cells(result.Totals.All)[0]} out of {scale.Bands[0]}";
        return $"{code} {(scale.IsRatings ? "rates" : "scores")} {figure}. No gate is set.";
    }

    // What fails the gate must be fixed first.
    private DocumentPart[] MostWorthFixing()
    {
        var section = new PlacesSection(result);
        var places = section
            .Failing(judgement)
            .Concat(scale.IsRatings ? section.MostWorthFixing() : section.Costliest())
            .DistinctBy(place => place.Link.Label)
            .Take(ListedPlaces)
            .Select(place => place with { Text = char.ToUpperInvariant(place.Text[0]) + place.Text[1..] })
            .ToList();
        return places.Count == 0 ? [] : [new Heading("Most worth fixing"), new PlaceList(places)];
    }

    private DocumentPart[] Explorer() => [new Heading("Explore the code"), .. ExplorerData.Parts(result, scale)];
}
