using StyleReliability.Metrics.Rating;

namespace StyleReliability.Reports.Code;

/// <summary>What every format says of ratings.</summary>
internal static class RatingWording
{
    public static string Scale =>
        "Ratings run from 1 to 10. Half of public C# repositories rate "
        + $"{PublicRank.UsualRepositories.Low} to {PublicRank.UsualRepositories.High} overall.";

    /// <summary>Such as "'Cart.Price' rates 3.1, lower than 99% of methods in public C#."</summary>
    public static string Standing(RatedPlace place)
    {
        var category = place is RatedType ? " for modularity" : "";
        var rank = place.Rank is null ? "" : $", {place.Rank}";

        // Rounded down, so that a low rating never prints as the least that is not.
        return $"'{place.Name}' rates {Math.Floor(place.Rating * 10) / 10:0.0}{category}{rank}.";
    }

    public static string Advice(RatingAdvice advice) => $"The main cause is {advice.Cause}; {advice.Change}.";
}
