using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>m(t) = ln(1 + λ₀θt)/θ, with the speed c = λ₀θ. Musa and Okumoto (1984).</summary>
internal sealed class MusaOkumoto() : PoissonModel("musa-okumoto", 2)
{
    protected override PoissonCurve Curve(double c, double shape) =>
        new(t => Precise.Log1P(c * t), (t, _) => Math.Log(c / (1 + c * t)));

    protected override double Limit(PoissonLikelihood likelihood) => likelihood.Best(PoissonCurve.Straight);

    protected override (string Name, double Value)[] Parameters(double factor, double c, double shape, double time) =>
        [("lambda0", factor * c / time), ("theta", 1 / factor)];
}
