using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>
/// A Poisson process whose curve has a speed and, in some models, a shape. Both are searched on a logarithmic scale.
/// </summary>
internal abstract class PoissonModel(string name, int parameterCount) : GrowthModel(name, parameterCount)
{
    private const int SpeedSteps = 16;
    private const int ShapeSteps = 10;

    protected virtual (double From, double To) Speeds => (-16, 16);

    protected virtual (double From, double To) Shapes => (0, 0);

    /// <summary>Whether the lowest shape is one that the model allows, and not just where the search ends.</summary>
    protected virtual bool HasEdge => false;

    protected abstract PoissonCurve Curve(double speed, double shape);

    /// <summary>The log-likelihood that the model tends to as its total grows without limit.</summary>
    protected abstract double Limit(PoissonLikelihood likelihood);

    protected abstract (string Name, double Value)[] Parameters(double factor, double speed, double shape, double time);

    /// <summary>The speed at which a curve has reached a share of its total at the end of the log.</summary>
    protected virtual double SpeedFor(double share, double shape) =>
        Search.Threshold(speed => Curve(speed, shape).Mean(1) >= share, 0, Math.Exp(Speeds.To), Solution.Indistinct);

    private protected override Solution Solve(FailureLog log, double time)
    {
        var likelihood = new PoissonLikelihood(log);
        Peak OverSpeed(double shape) => BestSpeed(likelihood, shape);
        var shape =
            ParameterCount == 2
                ? 0
                : Search.Maximum(value => OverSpeed(value).Value, Shapes.From, Shapes.To, ShapeSteps).At;
        var peak = OverSpeed(shape);
        if (double.IsInfinity(peak.Value))
            return Solution.Unfit("it gives a failure at time 0 no chance, or an endless one");
        var limit = Limit(likelihood);
        if (peak.Value <= limit + Solution.Indistinct)
            return Solution.Unbounded(limit);
        var onEdge = HasEdge && OverSpeed(Shapes.From).Value >= peak.Value - Solution.Rounding;
        if (onEdge)
        {
            shape = Shapes.From;
            peak = OverSpeed(Shapes.From);
        }
        if (RunsAway(likelihood, peak, shape, onEdge))
            return Solution.Unfit("the failures are bunched too tightly to trace a curve");
        return Describe(likelihood, peak, shape, time) with { Status = onEdge ? FitStatus.Boundary : FitStatus.Ok };
    }

    // Slow speeds are a plateau that can top the grid points around a narrow peak, so the speeds that bend the curve
    // get a search of their own.
    private Peak BestSpeed(PoissonLikelihood likelihood, double shape)
    {
        const double typicalShare = 0.8;
        double At(double speed) => likelihood.Best(Curve(Math.Exp(speed), shape));
        var middle = Math.Clamp(Math.Log(SpeedFor(typicalShare, shape)), Speeds.From + 2, Speeds.To - 2);
        var near = Search.Maximum(At, middle - 2, middle + 2, SpeedSteps / 2);
        if (Math.Abs(near.At - middle) < 1)
            return near;
        var anywhere = Search.Maximum(At, Speeds.From, Speeds.To, SpeedSteps);
        return anywhere.Value >= near.Value ? anywhere : near;
    }

    private bool RunsAway(PoissonLikelihood likelihood, Peak peak, double shape, bool onEdge)
    {
        const double margin = 1e-3;
        var flat = likelihood.Best(Curve(Math.Exp(peak.At + 1), shape)) > peak.Value - Solution.Indistinct;
        var shapeAtEnd =
            ParameterCount > 2 && (shape > Shapes.To - margin || (shape < Shapes.From + margin && !HasEdge));
        return flat || peak.At > Speeds.To - margin || (shapeAtEnd && !onEdge);
    }

    private Solution Describe(PoissonLikelihood likelihood, Peak peak, double shape, double time)
    {
        var curve = Curve(Math.Exp(peak.At), shape);
        var factor = likelihood.Factor(curve);
        double Further(double further) => factor * curve.Between(1, 1 + further);
        return new(FitStatus.Ok, peak.Value)
        {
            Total = curve.Left is null ? null : factor,
            Parameters = Parameters(factor, Math.Exp(peak.At), shape, time),
            Mean = at => factor * curve.Mean(at),
            Further = Further,
            Hazard = Further,
            Intensity = further => factor * Math.Exp(curve.LogSlope(1 + further, Math.Log(1 + further))),
            Profile = total => Profile(likelihood, total, shape),
        };
    }

    // With the total held, the best speed lies near the one that makes the curve pass through the count found.
    private double Profile(PoissonLikelihood likelihood, double total, double bestShape)
    {
        const double reach = 3;
        const double fullest = 0.999;
        var share = Math.Min(fullest, likelihood.Log.Failures / total);
        double OverSpeed(double shape)
        {
            var middle = Math.Log(SpeedFor(share, shape));
            return Search
                .Maximum(
                    speed => likelihood.At(Curve(Math.Exp(speed), shape), total),
                    middle - reach,
                    middle + reach,
                    2
                )
                .Value;
        }

        return ParameterCount == 2
            ? OverSpeed(0)
            : Search.Maximum(OverSpeed, Math.Max(Shapes.From, bestShape - reach), Shapes.To, 2).Value;
    }
}
