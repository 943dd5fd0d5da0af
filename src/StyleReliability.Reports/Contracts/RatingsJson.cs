using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Contracts;

internal sealed record RatingsJson(double Modularity, double Structure, double Readability, double Overall)
{
    public static RatingsJson From(RatingSum sum) => From(sum.Mean);

    public static RatingsJson From(Ratings ratings) =>
        new(Round(ratings.Modularity), Round(ratings.Structure), Round(ratings.Readability), Round(ratings.Overall));

    /// <summary>Further digits mean nothing, and may differ between processors.</summary>
    public static double Round(double rating) => Math.Round(rating, 3);
}

/// <summary>Why a rating is low.</summary>
/// <param name="Rating">"overall" or a category.</param>
/// <param name="Name">The procedure or type that takes most from it.</param>
/// <param name="Change">What would raise it most.</param>
internal sealed record LowRatingJson(string Rating, string Path, string Name, int Line, string Cause, string Change)
{
    /// <summary>One for each of the ratings that is low.</summary>
    public static IEnumerable<LowRatingJson> List(Ratings ratings, Func<Category?, FilePlace> costliestIn) =>
        ratings.AnyIsLow
            ? ScoreMinimum
                .Categories.Where(category => ratings.In(category) < Ratings.Low)
                .Select(category => From(costliestIn(category), category))
            : [];

    public static IEnumerable<LowRatingJson> List(RatingSum sum, IEnumerable<ScannedFile> files) =>
        List(sum.Mean, category => FilePlace.ByLoss(files, category).First());

    private static LowRatingJson From(FilePlace place, Category? category)
    {
        var (cause, change) = place.Rated.AdviceOn(category);
        return new(category.Name(), place.File.Path, place.Rated.Name, place.Rated.Line, cause, change);
    }
}
