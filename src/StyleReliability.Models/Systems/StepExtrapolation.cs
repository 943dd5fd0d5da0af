using MathNet.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>
/// k implicit steps of length h give a chain's state at a random time, blurred by a gamma law around kh. A weighted sum
/// of the states after some step counts around m takes the blur out and leaves the state at mh. For a mode that falls
/// by e^(−x) in a step, the sum must give e^(−m(e^x − 1)). So the weights have mean m and the higher cumulants −m(−1)ⁿ.
/// The counts lie about √m apart.
/// </summary>
internal static class StepExtrapolation
{
    /// <summary>
    /// Each weight is the mean of its step count's Lagrange polynomial under those cumulants. The counts are multiples
    /// of a stride.
    /// </summary>
    public static IEnumerable<(int Steps, double Weight)> Weights(double m, int stride, int reach)
    {
        var centre = stride * (int)Math.Round(m / stride);
        var spacing = stride * (int)Math.Round(Math.Sqrt(m) / stride);
        double Cumulant(int n) => n == 1 ? (m - centre) / spacing : -m * Math.Pow(-spacing, -n);
        var moments = new List<double> { 1 };
        for (var n = 1; n <= 2 * reach; n++)
        {
            moments.Add(
                Enumerable.Range(1, n).Sum(k => SpecialFunctions.Binomial(n - 1, k - 1) * Cumulant(k) * moments[n - k])
            );
        }

        var nodes = Enumerable.Range(-reach, 2 * reach + 1).ToList();
        return nodes.Select(node =>
        {
            var others = nodes.FindAll(other => other != node);
            var polynomial = others.Aggregate(new Polynomial([1.0]), (product, other) =>
                product * new Polynomial([-other, 1.0])
            );
            var mean = polynomial.Coefficients.Zip(moments, (coefficient, moment) => coefficient * moment).Sum();
            return (
                centre + node * spacing,
                mean / others.Aggregate(1.0, (product, other) => product * (node - other))
            );
        });
    }
}
