using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;

namespace StyleReliability.Scanning.Measuring;

/// <summary>A rated procedure or type, and its file.</summary>
internal sealed record FilePlace(ScannedFile File, RatedPlace Rated)
{
    public string Place => $"{File.Path}:{Rated.Line}";

    public Declaration Declaration =>
        Rated is RatedProcedure procedure
            ? new(File.Path, procedure.Measure.Type, Rated.Index)
            : new(File.Path, Rated.Index, Procedure: -1);

    /// <summary>Those that take most from a rating come first. A partial type comes once.</summary>
    public static IEnumerable<FilePlace> ByLoss(IEnumerable<ScannedFile> files, Category? category) =>
        ByLoss(AllIn(files), category);

    /// <summary>The same for those that rate low, with the product's before those of its tests.</summary>
    public static IEnumerable<FilePlace> LowRated(IEnumerable<ScannedFile> files) =>
        ByLoss(AllIn(files).Where(place => place.Rated.Rating < Ratings.Low), category: null)
            .OrderBy(place => place.File.IsTest);

    private static IEnumerable<FilePlace> AllIn(IEnumerable<ScannedFile> files) =>
        files.SelectMany(file => new FileRatings(file.Measure).Places(), (file, place) => new FilePlace(file, place));

    private static IEnumerable<FilePlace> ByLoss(IEnumerable<FilePlace> places, Category? category) =>
        places
            .Where(place => place.Rated.LossIn(category) > 0)
            .OrderByDescending(place => place.Rated.LossIn(category))
            .DistinctBy(
                place => place.Rated is RatedType { Measure.Whole: { } whole } ? whole : (object)place,
                ReferenceEqualityComparer.Instance
            );
}
