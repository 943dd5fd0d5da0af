namespace StyleReliability.Models.Growth;

/// <summary>The shape of a Poisson process's mean, up to a factor that is solved in closed form.</summary>
/// <param name="Mean">The shape. In a model with a total it rises from 0 to 1.</param>
/// <param name="LogSlope">The logarithm of its derivative, given a time and that time's logarithm.</param>
/// <param name="Left">1 − <paramref name="Mean"/>, computed directly, in a model with a total.</param>
internal readonly record struct PoissonCurve(
    Func<double, double> Mean,
    Func<double, double, double> LogSlope,
    Func<double, double>? Left = null
)
{
    public static readonly PoissonCurve Straight = Power(1);

    public static PoissonCurve Power(double exponent)
    {
        var logExponent = Math.Log(exponent);
        return new(t => Math.Pow(t, exponent), (_, logT) => exponent == 1 ? 0 : logExponent + (exponent - 1) * logT);
    }

    public double Between(double from, double to) =>
        Left is not null && Mean(from) > 0.5 ? Left(from) - Left(to) : Mean(to) - Mean(from);
}
