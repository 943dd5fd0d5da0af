using StyleReliability.Gating;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;

namespace StyleReliability.Cli.Options;

/// <summary>The least rating and the least scores.</summary>
internal sealed class ScoreFlags
{
    /// <summary>The overall one first.</summary>
    public Setting<ScoreTarget>[] Scores { get; } = [.. ScoreMinimum.Categories.Select(Minimum)];

    public Setting<RatingTarget> Rating { get; } =
        Setting.One(
            $"{RatingTarget.OptionName} N",
            "minRating",
            "Fail when the overall rating, from 1 to 10, is below N",
            value => new RatingTarget(new(value.Number(Ratings.Lowest, Ratings.Highest)))
        );

    public Setting[] All => [Rating, .. Scores];

    public IEnumerable<Target> ReadTargets(Arguments arguments) =>
        Scores.Select(arguments.Get).Prepend<Target?>(arguments.Get(Rating)).OfType<Target>();

    private static Setting<ScoreTarget> Minimum(Category? category) =>
        Setting.One(
            $"{ScoreTarget.OptionFor(category)} N",
            "min" + (category?.ToString() ?? "Score"),
            $"Fail when the {new ScoreMinimum(category, 0).Name} score is below N",
            value => new ScoreTarget(new(category, value.Number(0, 100)))
        );
}
