using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>m(t) = a(1 − e^(−bt))/(1 + ψe^(−bt)), with the shape ln(1 + ψ). Ohba (1984).</summary>
internal sealed class InflectionS() : PoissonModel("inflection-s", 3)
{
    private const double SteepestRise = 100;
    private const int RiseSteps = 20;

    protected override (double From, double To) Speeds => (-12, 12);

    // The search runs over the root of the shape, which resolves small ψ and still reaches very large ones.
    protected override (double From, double To) Shapes => (0, 7);

    protected override bool HasEdge => true;

    protected override PoissonCurve Curve(double b, double shape)
    {
        var psi = Psi(shape);
        var logStart = Math.Log(b) + shape * shape;
        return new(
            t => Precise.OneMinusExp(b * t) / (1 + psi * Math.Exp(-b * t)),
            (t, _) => logStart - b * t - 2 * Math.Log(1 + psi * Math.Exp(-b * t)),
            t => (1 + psi) * Math.Exp(-b * t) / (1 + psi * Math.Exp(-b * t))
        );
    }

    protected override double SpeedFor(double share, double shape) =>
        Precise.Log1P(share * Psi(shape)) - Precise.Log1P(-share);

    // As ψ grows, the curve becomes e^(bt) − 1.
    protected override double Limit(PoissonLikelihood likelihood) =>
        Math.Max(
            likelihood.Best(PoissonCurve.Straight),
            Search
                .Maximum(
                    logB => likelihood.Best(Rising(Math.Exp(logB))),
                    Speeds.From,
                    Math.Log(SteepestRise),
                    RiseSteps
                )
                .Value
        );

    protected override (string Name, double Value)[] Parameters(double a, double b, double shape, double time) =>
        [("a", a), ("b", b / time), ("psi", Psi(shape))];

    private static double Psi(double shape) => Math.Exp(shape * shape) - 1;

    private static PoissonCurve Rising(double b)
    {
        var logB = Math.Log(b);
        return new(t => -Precise.OneMinusExp(-b * t), (t, _) => logB + b * t);
    }
}
