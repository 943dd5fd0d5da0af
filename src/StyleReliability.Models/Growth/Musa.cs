using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>m(t) = a(1 − e^(−bt)). Musa (1975); Goel and Okumoto (1979).</summary>
internal sealed class Musa() : PoissonModel("musa", 2)
{
    protected override PoissonCurve Curve(double b, double shape)
    {
        var logB = Math.Log(b);
        return new(t => Precise.OneMinusExp(b * t), (t, _) => logB - b * t, t => Math.Exp(-b * t));
    }

    protected override double Limit(PoissonLikelihood likelihood) => likelihood.Best(PoissonCurve.Straight);

    protected override (string Name, double Value)[] Parameters(double a, double b, double shape, double time) =>
        [("a", a), ("b", b / time)];
}
