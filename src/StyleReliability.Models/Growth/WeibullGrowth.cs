using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>m(t) = a(1 − e^(−z)). Goel (1985).</summary>
internal sealed class WeibullGrowth() : ScaledPowerModel("weibull")
{
    protected override PoissonCurve Curve(double speed, double logShape)
    {
        var shape = Math.Exp(logShape);
        var logStart = Math.Log(speed) + logShape;
        return new(
            t => Precise.OneMinusExp(speed * Math.Pow(t, shape)),
            (_, logT) => logStart + (shape - 1) * logT - speed * Math.Exp(shape * logT),
            t => Math.Exp(-speed * Math.Pow(t, shape))
        );
    }

    protected override double SpeedFor(double share, double shape) => -Precise.Log1P(-share);
}
