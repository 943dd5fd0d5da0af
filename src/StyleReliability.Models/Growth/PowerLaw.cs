using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>m(t) = λt^β, with β as the speed. Duane (1964); Crow (1974).</summary>
internal sealed class PowerLaw() : PoissonModel("power-law", 2)
{
    private const double Reach = 6;
    private const int Steps = 6;

    protected override (double From, double To) Speeds => (-Reach, Reach);

    public static Peak BestExponent(PoissonLikelihood likelihood) =>
        Search.Maximum(logBeta => likelihood.Best(PoissonCurve.Power(Math.Exp(logBeta))), -Reach, Reach, Steps);

    protected override PoissonCurve Curve(double beta, double shape) => PoissonCurve.Power(beta);

    protected override double Limit(PoissonLikelihood likelihood) => double.NegativeInfinity;

    protected override (string Name, double Value)[] Parameters(
        double factor,
        double beta,
        double shape,
        double time
    ) => [("lambda", factor / Math.Pow(time, beta)), ("beta", beta)];
}
