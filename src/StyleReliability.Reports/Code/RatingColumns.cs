using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Reports.Contracts;

namespace StyleReliability.Reports.Code;

/// <summary>The ratings in a CSV file. They stand after its older columns, which so keep their places.</summary>
internal static class RatingColumns
{
    public const string Header = "overallRating,modularityRating,structureRating,readabilityRating";

    public static IEnumerable<object> Cells(RatingSum sum) =>
        ScoreMinimum.Categories.Select(category => (object)RatingsJson.Round(sum.Mean.In(category)));
}
