using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>One component, with a repair crew of its own if it is repaired.</summary>
internal sealed class ComponentUnit(string name, Component part) : Unit(name)
{
    public Component Part => part;

    public override bool IsRepaired => part.IsRepaired;

    // An exponential life has no memory.
    public override double SettlingTime =>
        FailsAgainAndAgain ? part.Repair!.Mean + (part.Life!.Rate is null ? part.Life.Mean : 0) : 0;

    public override double? Throughput => part.Throughput * Availability(double.PositiveInfinity)!.Value.Chance.Works;

    private bool FailsAgainAndAgain => IsRepaired && part.Life!.Rate != 0;

    public override AvailabilityState? Reliability(double time) =>
        new(part.At(time), part.Life is null || double.IsInfinity(time) ? 0 : Math.Exp(part.Life.LogDensity(time)));

    public override AvailabilityState? Availability(double time)
    {
        if (part is not { IsRepaired: true, Life: { } life, Repair: { } repairTime })
            return Reliability(time);

        // The long run depends on the life and the repair only through their means.
        if ((life.Rate is null || repairTime.Rate is null) && !double.IsInfinity(time))
            return null;
        var rate = 1 / life.Mean;
        var repair = repairTime.Rate ?? 1 / repairTime.Mean;
        var down = rate / (rate + repair) * Precise.OneMinusExp((rate + repair) * time);
        var up = (repair + rate * Math.Exp(-(rate + repair) * time)) / (rate + repair);
        return new(new(up, down), up * rate);
    }

    /// <summary>The chance that it lasts so long from a random moment at which it works, in the long run.</summary>
    public double ResidualReliability(double time) =>
        FailsAgainAndAgain ? part.Life!.MeanBeyond(time) / part.Life.Mean : 1;

    public override StateSpace? States(bool withRepair) =>
        part.Life is null
            ? StateSpace.Fixed(part.At(0), part.Throughput)
            : StateSpace.ForCopies(part, new(part, Count: 1), withRepair);

    public override Process Start(ProcessSettings settings) =>
        part.Life is null
            ? new SingleLife(
                settings.Random.NextDouble() < part.Reliability ? double.PositiveInfinity : 0,
                part.Throughput
            )
            : new CopiesProcess(part, new(part, Count: 1), settings);

    // A model may have thousands of these, and this is several times as fast as a process.
    public override IEnumerable<double> History(Random random, bool withRepair, double until)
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
            yield return time += part.Repair!.Sample(random);
        }
    }
}
