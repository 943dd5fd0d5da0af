using MathNet.Numerics;
using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>The exact results for a system. What only simulation can tell is <see langword="null"/>.</summary>
internal sealed class SystemAnalysis(Block system)
{
    private const double MaxLife = 1e40;
    private const double FirstStride = 0.125;
    private const double Tolerance = 1e-8;
    private const int Halvings = 10;
    private const int KronrodPoints = 21;
    private const double IntervalGrowth = 4;

    // The integral is split where these shares of systems still work, so that no sharp fall slips between its points.
    private static readonly double[] Breaks = [1 - 1e-7, 0.5, 1e-7];

    public Structure Structure { get; } = new(system);

    public bool HasRepair => Structure.Units.Any(unit => unit.IsRepaired);

    /// <summary>
    /// For a system that is one block of repaired copies: the chain in which repairs go on until the first system
    /// failure.
    /// </summary>
    public MarkovChain? WithRepair { get; } = ChainUntilFailure(system);

    public static AvailabilityState? Combine(
        Structure structure,
        Func<Unit, AvailabilityState?> conditionOf,
        bool withFlow
    )
    {
        var conditions = structure.Units.Select(conditionOf).ToList();
        if (conditions.Contains(null))
            return null;
        var chances = conditions.Select(condition => condition!.Value.Chance).ToArray();
        var flow = withFlow
            ? structure
                .Importance(chances)
                .Select((weight, i) => weight == 0 ? 0 : weight * conditions[i]!.Value.Flow)
                .Sum()
            : 0;
        return new(structure.Evaluate(chances), flow);
    }

    /// <summary>The flow is the density of the system's life.</summary>
    public AvailabilityState? Reliability(double time) =>
        Combine(Structure, unit => unit.Reliability(time), withFlow: true);

    /// <summary>The flow is the frequency of system failures.</summary>
    public AvailabilityState? Availability(double time) =>
        HasRepair ? Combine(Structure, unit => unit.Availability(time), withFlow: true) : null;

    public Survival[]? UnitReliabilities(double time) =>
        Reliability(time) is null ? null : [.. Structure.Units.Select(unit => unit.Reliability(time)!.Value.Chance)];

    /// <summary>When the reliability has fallen to a level; <see langword="null"/> when it never does.</summary>
    public double? TimeTo(double level)
    {
        if (!(Reliability(double.PositiveInfinity)?.Chance.Works < level))
            return null;
        if (Works(0) <= level)
            return 0;
        var start = Math.Log(
            Structure.Units.Select(unit => unit.Mttf).FirstOrDefault(mean => mean is > 0 and < MaxLife) ?? 1
        );
        double Excess(double logTime) => Works(Math.Exp(logTime)) - level;
        var side = Excess(start) > 0 ? 1 : -1;
        for (double from = start, stride = FirstStride; stride < Math.Log(MaxLife); from += side * stride, stride *= 2)
        {
            var to = from + side * stride;
            if (Excess(to) > 0 != side > 0)
                return Math.Exp(Search.Root(Excess, Math.Min(from, to), Math.Max(from, to), Tolerance));
        }

        return null;
    }

    /// <summary>The integral of the reliability, which is infinite when the system may work for ever.</summary>
    public double? Mttf()
    {
        if (Structure.Units is [{ Mttf: { } closedForm }])
            return closedForm;
        if (Reliability(double.PositiveInfinity) is not { } end)
            return null;
        if (end.Chance.Works > 0)
            return double.PositiveInfinity;
        var start = Works(0);
        if (start == 0)
            return 0;
        var breaks = Array.ConvertAll(Breaks, share => TimeTo(share * start) ?? MaxLife);
        var from = 0.0;
        var sum = 0.0;
        while (from < breaks[^1] || Works(from) * from > Tolerance * Tolerance * sum)
        {
            var to = breaks.Where(time => time > from).Append(Math.Max(from * IntervalGrowth, breaks[1])).Min();
            var isSlight = Works(from) * to < Tolerance * sum;
            sum += Integrate.GaussKronrod(Works, from, to, Tolerance, isSlight ? 0 : Halvings, KronrodPoints);
            from = to;
        }

        return sum;
    }

    private static MarkovChain? ChainUntilFailure(Block system)
    {
        if (system is not Copies { Count: < MarkovChain.MaxStates } copies)
            return null;
        return copies.Block is Component { Life.Rate: { } rate, Repair: { } repair }
            ? ChainUnit.Spares(copies, rate, repair).StoppedAtFailure()
            : null;
    }

    private double Works(double time) =>
        Combine(Structure, unit => unit.RoughReliability(time), withFlow: false)!.Value.Chance.Works;
}
