using MathNet.Numerics.Distributions;

namespace StyleReliability.Models.Numerics;

/// <summary>A law like the standard normal with heavier tails: mostly a narrow normal, and at times a wide one.</summary>
internal static class ContaminatedNormal
{
    private const double NodeStep = 0.05;
    private const int NodesEachSide = 140;
    private const double Reach = 20;

    public static IReadOnlyList<(double Weight, double Sigma)> Components { get; } = [(0.8, 0.75), (0.2, 1.65)];

    /// <summary>Evenly spaced scores, with weights that sum to 1.</summary>
    public static IReadOnlyList<(double Score, double Weight)> Nodes { get; } = CreateNodes();

    public static double AtMost(double score) => Components.Sum(part => part.Weight * Normal.CDF(0, part.Sigma, score));

    public static double Quantile(double level) => Search.Root(score => AtMost(score) - level, -Reach, Reach);

    private static (double, double)[] CreateNodes()
    {
        static double Density(double score) => Components.Sum(part => part.Weight * Normal.PDF(0, part.Sigma, score));
        var scores = Enumerable.Range(-NodesEachSide, 2 * NodesEachSide + 1).Select(i => i * NodeStep).ToList();
        var total = scores.Sum(Density);
        return [.. scores.Select(score => (score, Density(score) / total))];
    }
}
