using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>
/// Spares whose life is not exponential. A waiting one ages at its share of the working pace, and a repaired one is as
/// new.
/// </summary>
internal sealed class AgeingSpares(string name, Component part, Copies copies) : Unit(name)
{
    private readonly Structure? hot = copies.Standby < 1 ? null : new(copies with { Crews = null });

    public override int FaultsToFail => copies.Count - copies.Need + 1;

    public override bool IsRepaired => part.Repair > 0;

    public override AvailabilityState? Reliability(double time) =>
        hot is null ? null : SystemAnalysis.Combine(hot, unit => unit.Reliability(time), withFlow: true);

    public override AvailabilityState? Availability(double time) => IsRepaired ? null : Reliability(time);

    public override IEnumerable<double> History(Random random, bool withRepair)
    {
        // The life left in each copy that works. The first ones are in use.
        var left = Enumerable.Range(0, copies.Count).Select(_ => part.Life!.Sample(random)).ToList();
        double Pace(int i) => i < copies.Need ? 1 : copies.Standby;
        var time = 0.0;
        while (true)
        {
            var (toFailure, first) = left.Select(
                    (life, i) => (Pace(i) > 0 ? life / Pace(i) : double.PositiveInfinity, i)
                )
                .Append((double.PositiveInfinity, -1))
                .Min();
            var step = Math.Min(toFailure, TimeToRepair(random, withRepair ? copies.Count - left.Count : 0));
            if (double.IsInfinity(step))
                yield break;
            var wasWorking = left.Count >= copies.Need;
            for (var i = 0; i < left.Count; i++)
                left[i] -= step * Pace(i);
            if (step == toFailure)
                left.RemoveAt(first);
            else
                left.Add(part.Life!.Sample(random));
            time += step;
            if (wasWorking != left.Count >= copies.Need)
                yield return time;
        }
    }

    private double TimeToRepair(Random random, int failed) =>
        Math.Min(failed, copies.Crews ?? failed) * (part.Repair ?? 0) is > 0 and var rate
            ? LifeDistribution.Wait(random) / rate
            : double.PositiveInfinity;
}
