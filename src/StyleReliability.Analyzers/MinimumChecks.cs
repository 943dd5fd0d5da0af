using System.Globalization;
using StyleReliability.Metrics.Rating;
using static System.FormattableString;

namespace StyleReliability.Analyzers;

/// <summary>Sets a project against one minimum as its property spells it. Each gives a complaint, or nothing.</summary>
internal static class MinimumChecks
{
    private const int PlacesShown = 3;

    public static string? CheckRating(string text, List<ProjectFile> files)
    {
        if (Parse(text, Ratings.Lowest, Ratings.Highest) is not { } least)
            return $"{RatingMinimum.Property} is '{text}'; use a number from 1 to 10, such as 7.5";

        var minimum = new RatingMinimum(least);
        var rated = files.ConvertAll(file => (file.Name, Ratings: new FileRatings(file.Measure)));
        var sum = RatingSum.Sum(rated.Select(file => file.Ratings.Sum));
        if (minimum.IsMetBy(sum))
            return null;

        var byLoss = rated
            .SelectMany(file => file.Ratings.Places(), (file, place) => (file.Name, Place: place))
            .OrderByDescending(one => one.Place.LossIn(null));
        var costliest = minimum
            .ToName(byLoss, one => one.Place)
            .Select(one => $"{one.Name}({one.Place.Line}) {one.Place.Name}, for {one.Place.AdviceOn(null).Cause}");
        return $"The {minimum.DescribeMiss(sum)}. Most is lost in: {string.Join("; ", costliest)}";
    }

    public static string? CheckScore(Category? category, string text, List<ProjectFile> files)
    {
        if (Parse(text, 0, 100) is not { } least)
            return $"{ScoreMinimum.PropertyFor(category)} is '{text}'; use a number from 0 to 100, such as 92.5";

        var minimum = new ScoreMinimum(category, least);
        var tally = Tally.Sum(files.Select(file => file.Measure.Tally()));
        if (minimum.IsMetBy(tally))
            return null;

        var findings = files.SelectMany(
            file => file.Measure.Findings,
            (file, finding) => (file.Name, Finding: finding)
        );
        var fixes = minimum.FewestFixes(tally, findings, fix => fix.Finding);
        var worst = fixes
            .Take(PlacesShown)
            .Select(fix =>
                Invariant($"{fix.Name}({fix.Finding.Start.Line}) {fix.Finding.Rule}, {fix.Finding.Points:0.##} points")
            );
        var score = ScoreMinimum.RoundDown(tally.Score(category));
        return Invariant($"The {minimum.Name} score is {score}, below the minimum of {least}. ")
            + $"{(fixes.Count == 1 ? "1 fix" : $"{fixes.Count} fixes")} would pass it; the worst: "
            + string.Join("; ", worst);
    }

    private static double? Parse(string text, double lowest, double highest) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
        && number >= lowest
        && number <= highest
            ? number
            : null;
}
