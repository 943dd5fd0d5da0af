using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>One component, with a repair crew of its own if it has a repair rate.</summary>
internal sealed class ComponentUnit(string name, Component part) : Unit(name)
{
    public override bool IsRepaired => part is { Repair: > 0, Life: not null };

    public override AvailabilityState? Reliability(double time) =>
        new(part.At(time), part.Life is null || double.IsInfinity(time) ? 0 : Math.Exp(part.Life.LogDensity(time)));

    public override AvailabilityState? Availability(double time)
    {
        if (part is not { Repair: > 0 and var repair, Life: { } life })
            return Reliability(time);

        // The long run depends on the life only through its mean.
        if (life.Rate is null && !double.IsInfinity(time))
            return null;
        var rate = 1 / life.Mean;
        var down = rate / (rate + repair) * Precise.OneMinusExp((rate + repair) * time);
        var up = (repair + rate * Math.Exp(-(rate + repair) * time)) / (rate + repair);
        return new(new(up, down), up * rate);
    }

    public override IEnumerable<double> History(Random random, bool withRepair)
    {
        if (part.Life is null)
        {
            if (random.NextDouble() >= part.Reliability)
                yield return 0;
            yield break;
        }

        for (var time = part.Life.Sample(random); ; time += part.Life.Sample(random))
        {
            yield return time;
            if (!withRepair || !IsRepaired)
                yield break;
            yield return time += LifeDistribution.Wait(random) / part.Repair!.Value;
        }
    }
}
