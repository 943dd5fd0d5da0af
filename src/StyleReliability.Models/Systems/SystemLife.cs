using MathNet.Numerics;
using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>The life of a structure in which nothing is repaired. What only simulation can tell is <see langword="null"/>.</summary>
internal sealed class SystemLife(Structure structure)
{
    private const double MaxLife = 1e40;
    private const double FirstStride = 0.125;
    private const double Tolerance = 1e-8;
    private const int Halvings = 10;
    private const int KronrodPoints = 21;
    private const double IntervalGrowth = 4;

    // The integral is split where these shares of systems still work, so that no sharp fall slips between its points.
    private static readonly double[] Breaks = [1 - 1e-7, 0.5, 1e-7];

    /// <summary>The integral of the reliability, which is infinite when the system may work for ever.</summary>
    public double? Mean => field ??= structure.Units is [{ Mttf: { } closedForm }] ? closedForm : IntegratedMean();

    public double? Variance =>
        field ??= structure.Units is [{ Variance: { } closedForm }] ? closedForm : IntegratedVariance();

    private double? WorksForEver =>
        SystemAnalysis
            .Combine(structure, unit => unit.Reliability(double.PositiveInfinity), withFlow: false)
            ?.Chance.Works;

    private double[] BreakTimes => field ??= Array.ConvertAll(Breaks, share => TimeTo(share * Works(0)) ?? MaxLife);

    /// <summary>When the reliability has fallen to a level; <see langword="null"/> when it never does.</summary>
    public double? TimeTo(double level)
    {
        if (!(WorksForEver < level))
            return null;
        if (Works(0) <= level)
            return 0;
        var start = Math.Log(
            structure.Units.Select(unit => unit.Mttf).FirstOrDefault(mean => mean is > 0 and < MaxLife) ?? 1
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

    private double? IntegratedMean() =>
        WorksForEver switch
        {
            null => null,
            > 0 => double.PositiveInfinity,
            _ => Works(0) == 0 ? 0 : IntegralFrom(0, Works),
        };

    // Taken from the mean outwards, so that a narrow spread keeps its digits.
    private double? IntegratedVariance()
    {
        if (WorksForEver is null || Mean is not { } mean)
            return null;
        if (mean is 0 or double.PositiveInfinity)
            return mean;
        double[] ends = [0, .. BreakTimes.Where(time => time < mean), mean];
        var before = ends.Zip(ends[1..], (from, to) =>
                Integral(time => (mean - time) * At(time).Fails, from, to, Halvings)
            )
            .Sum();
        return 2 * (before + IntegralFrom(mean, time => (time - mean) * Works(time)));
    }

    private double IntegralFrom(double from, Func<double, double> function)
    {
        var sum = 0.0;
        while (from < BreakTimes[^1] || function(from) * from > Tolerance * Tolerance * sum)
        {
            var to = BreakTimes.Where(time => time > from).Append(Math.Max(from * IntervalGrowth, BreakTimes[1])).Min();
            var isSlight = function(from) * to < Tolerance * sum;
            sum += Integral(function, from, to, isSlight ? 0 : Halvings);
            from = to;
        }

        return sum;
    }

    private static double Integral(Func<double, double> function, double from, double to, int halvings) =>
        Integrate.GaussKronrod(function, from, to, Tolerance, halvings, KronrodPoints);

    private Survival At(double time) =>
        SystemAnalysis.Combine(structure, unit => unit.RoughReliability(time), withFlow: false)!.Value.Chance;

    private double Works(double time) => At(time).Works;
}
