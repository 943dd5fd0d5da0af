using StyleReliability.Input.History;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Copies;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>The files that a page can show, and their copies, low ratings, untested lines and links.</summary>
internal sealed class SourceMarks
{
    private readonly ScanResult result;
    private readonly List<Clone> clones;
    private readonly List<ScannedFile> files;
    private readonly ILookup<string, FilePlace> lowRated;

    public SourceMarks(ScanResult result, CodeScale scale)
    {
        this.result = result;
        clones = [.. result.CrossFile.Duplication?.Clones ?? [], .. result.CrossFile.TestDuplication?.Clones ?? []];
        lowRated = (scale.IsRatings ? new PlacesSection(result).LowRated() : []).ToLookup(place => place.File.Path);

        // Under --since, the twin of a copy may be in a file that has not changed.
        var twins = clones.SelectMany(clone => clone.Places, (_, place) => place.File);
        files = [.. result.Scan.Files.Concat(twins).DistinctBy(file => file.Path)];
    }

    public IEnumerable<CopiedPlaceJson[]> Copies() =>
        clones.Select(clone =>
            clone.Places.Select(place => new CopiedPlaceJson(place.File.Path, place.Line, place.EndLine)).ToArray()
        );

    public IEnumerable<SourceMarksJson> Marks()
    {
        var links = RepositoryLinks.Find(result.Scan.Root);
        return files.Select(file => MarksOf(file, links?.AddressOf(file.FullPath)));
    }

    /// <summary>Those that fail a gate, then the product's, and among them those that cost its rating most.</summary>
    public List<ScannedFile> FilesByWorth()
    {
        var failing = result.Findings.Failing.Select(item => item.File.Path).ToHashSet();
        return
        [
            .. files
                .OrderByDescending(file => failing.Contains(file.Path))
                .ThenBy(file => file.IsTest)
                .ThenByDescending(file => file.Ratings.Loss),
        ];
    }

    private static LineNoteJson NoteOn(FilePlace place) =>
        new(
            place.Rated.Line,
            $"{RatingWording.Standing(place.Rated)} {RatingWording.Advice(place.Rated.AdviceOn(null))}"
        );

    private SourceMarksJson MarksOf(ScannedFile file, string? address)
    {
        var covered = result.Coverage?.Find(file) is { IsStale: false } coverage ? coverage.Procedures : [];
        return new(
            file.Path,
            address,
            lowRated[file.Path].Select(NoteOn),
            covered.SelectMany(procedure => procedure.UntestedLines),
            covered.SelectMany(procedure => procedure.PartlyTestedLines)
        );
    }
}
