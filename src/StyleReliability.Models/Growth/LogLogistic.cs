namespace StyleReliability.Models.Growth;

/// <summary>m(t) = a·z/(1 + z). Gokhale and Trivedi (1998).</summary>
internal sealed class LogLogistic() : ScaledPowerModel("log-logistic")
{
    protected override PoissonCurve Curve(double speed, double logShape)
    {
        var shape = Math.Exp(logShape);
        var logStart = Math.Log(speed) + logShape;
        return new(
            t => 1 / (1 + 1 / (speed * Math.Pow(t, shape))),
            (_, logT) => logStart + (shape - 1) * logT - 2 * Math.Log(1 + speed * Math.Exp(shape * logT)),
            t => 1 / (1 + speed * Math.Pow(t, shape))
        );
    }

    protected override double SpeedFor(double share, double shape) => share / (1 - share);
}
