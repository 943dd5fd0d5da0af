namespace StyleReliability.Models.Growth;

/// <summary>Hazard C(N − n)t, with t the time since the last failure. Schick and Wolverton (1973).</summary>
/// <remarks>
/// Its counts have no closed form. They follow the mean gap √(π/(2C(N − n))), under which √(N − n) falls evenly.
/// </remarks>
internal sealed class SchickWolvertonOriginal() : FaultCountModel("schick-wolverton-original", "C", 2)
{
    public override bool NeedsFailureTimes => true;

    protected override bool RestartsClock => true;

    protected override double Exposure(double start, double length) => (start + length / 2) * length;

    protected override double Weight(double start, double length) => start + length;

    protected override double Found(double rate, double faults, double start, double time) =>
        faults == 0 ? 0 : 1 - Math.Pow(Math.Max(0, 1 - time * Math.Sqrt(rate / (2 * Math.PI * faults))), 2);

    protected override double Intensity(double rate, double faults, double clock) =>
        Math.Sqrt(2 * rate * faults / Math.PI);
}
