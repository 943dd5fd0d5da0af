using MathNet.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>m(t) = a(1 − (1 + bt)e^(−bt)), which is the gamma law of shape 2. Yamada, Ohba and Osaki (1983).</summary>
internal sealed class DelayedS() : PoissonModel("delayed-s", 2)
{
    protected override PoissonCurve Curve(double b, double shape)
    {
        var logB = Math.Log(b);
        double Left(double t) => (1 + b * t) * Math.Exp(-b * t);
        return new(
            t => b * t > 1 ? 1 - Left(t) : SpecialFunctions.GammaLowerRegularized(2, b * t),
            (t, logT) => 2 * logB + logT - b * t,
            Left
        );
    }

    protected override double Limit(PoissonLikelihood likelihood) => likelihood.Best(PoissonCurve.Power(2));

    protected override (string Name, double Value)[] Parameters(double a, double b, double shape, double time) =>
        [("a", a), ("b", b / time)];
}
