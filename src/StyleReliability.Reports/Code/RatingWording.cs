using StyleReliability.Metrics.Rating;

namespace StyleReliability.Reports.Code;

/// <summary>What every format says of ratings.</summary>
internal static class RatingWording
{
    public static string Scale =>
        "Ratings run from 1 to 10. Half of public C# repositories rate "
        + $"{PublicRank.UsualRepositories.Low} to {PublicRank.UsualRepositories.High} overall.";

    /// <summary>Such as "'Cart.Price' rates 3.1, lower than 99% of methods in public C#."</summary>
    public static string Standing(RatedPlace place) => $"'{place.Name}' {Rates(place)}.";

    /// <summary>What follows the message of a finding that asks to split the place.</summary>
    public static string BesideFinding(RatedPlace place) =>
        $"It {Rates(place)}; the main cause is {place.AdviceOn(null).Cause}";

    public static string Advice(RatingAdvice advice) => $"The main cause is {advice.Cause}; {advice.Change}.";

    private static string Rates(RatedPlace place)
    {
        var category = place is RatedType ? " for modularity" : "";
        var rank = place.Rank is null ? "" : $", {place.Rank}";
        return $"rates {place.Rating:0.0}{category}{rank}";
    }
}
