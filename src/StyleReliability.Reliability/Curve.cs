using StyleReliability.Models;

namespace StyleReliability.Reliability;

/// <summary>The points of a line. One with no value is not drawn.</summary>
internal sealed record Curve(string Name, IReadOnlyList<(double X, double? Y)> Points)
{
    private const int DefaultSteps = 48;

    /// <summary>Evenly spaced values from 0, with both ends.</summary>
    public static double[] EvenSteps(double end, int steps = DefaultSteps) =>
        [.. Enumerable.Range(0, steps + 1).Select(i => end * i / steps)];

    public static Curve Sample(string name, IEnumerable<double> places, Func<double, double?> value) =>
        new(name, [.. places.Select(x => (x, value(x)))]);
}

/// <summary>The points of an estimate, each with its range.</summary>
internal sealed record Band(string Name, double Confidence, IReadOnlyList<(double X, Estimate Y)> Points);
