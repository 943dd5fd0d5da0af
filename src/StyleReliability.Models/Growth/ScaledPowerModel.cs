namespace StyleReliability.Models.Growth;

/// <summary>
/// A model of z = (t/scale)^shape, searched as z = speed·t^shape. With an endless total it becomes the power law.
/// </summary>
internal abstract class ScaledPowerModel(string name) : PoissonModel(name, 3)
{
    protected override (double From, double To) Speeds => (-16, 48);

    protected override (double From, double To) Shapes => (-3.5, 3.5);

    protected override double Limit(PoissonLikelihood likelihood) => PowerLaw.BestExponent(likelihood).Value;

    protected override (string Name, double Value)[] Parameters(double a, double speed, double logShape, double time) =>
        [("a", a), ("scale", time * Math.Pow(speed, -Math.Exp(-logShape))), ("shape", Math.Exp(logShape))];
}
