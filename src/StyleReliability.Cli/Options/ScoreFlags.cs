using StyleReliability.Gating;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;

namespace StyleReliability.Cli.Options;

/// <summary>The least scores.</summary>
internal sealed class ScoreFlags
{
    /// <summary>The overall one first.</summary>
    public Setting<ScoreTarget>[] All { get; } = [.. ScoreMinimum.Categories.Select(Minimum)];

    public Setting<ScoreTarget> Overall => All[0];

    public IEnumerable<Target> ReadTargets(Arguments arguments) => All.Select(arguments.Get).OfType<Target>();

    private static Setting<ScoreTarget> Minimum(Category? category) =>
        Setting.One(
            $"{ScoreTarget.OptionFor(category)} N",
            "min" + (category?.ToString() ?? "Score"),
            $"Fail when the {new ScoreMinimum(category, 0).Name} score is below N",
            value => new ScoreTarget(new(category, value.Number(0, 100)))
        );
}
