using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>
/// Copies of a part with any laws. A waiting one ages at its share of the working pace, and failed ones queue for the
/// crews.
/// </summary>
internal sealed class CopiesProcess : Process
{
    private readonly Component part;
    private readonly Copies copies;
    private readonly Random random;
    private readonly int crews;

    // The life left in each copy that works. The first ones run.
    private readonly List<double> lives;

    // The time left of each repair that is under way.
    private readonly List<double> repairs = [];

    public CopiesProcess(Component part, Copies copies, ProcessSettings settings)
    {
        this.part = part;
        this.copies = copies;
        random = settings.Random;
        crews = settings.WithRepair && part.IsRepaired ? copies.Crews ?? copies.Count : 0;
        var hasWornOut = settings.StartsLate && crews == 0 && part.Life!.Rate != 0;
        lives = [.. Enumerable.Range(0, hasWornOut ? 0 : copies.Count).Select(copy => FirstLife(copy, settings))];
    }

    public override bool Works => lives.Count >= copies.Need;

    public override double Throughput =>
        part.Throughput * (copies.Standby == 1 ? lives.Count : Math.Min(copies.Active, lives.Count));

    public override double TimeToEvent(bool runs)
    {
        StartRepairs();
        return Math.Min(NextFailure(runs).Time, repairs.Count == 0 ? double.PositiveInfinity : repairs.Min());
    }

    public override void Advance(double time, bool runs)
    {
        var failure = NextFailure(runs);
        for (var i = 0; runs && i < lives.Count; i++)
            lives[i] -= time * Pace(i);
        for (var i = 0; i < repairs.Count; i++)
            repairs[i] -= time;

        var repaired = repairs.FindIndex(left => left <= 0);
        if (time >= failure.Time)
            Fail(failure.Copy);
        else if (repaired >= 0)
            Restore(repaired);
    }

    // Parts that age start out of step, as they are in the long run. An exponential life is the same at any age.
    private double FirstLife(int copy, ProcessSettings settings)
    {
        var isAged =
            settings is { StartsLate: true, StartsWaiting: false } && part.Life!.Rate is null && Pace(copy) == 1;
        return part.Life!.Sample(random) * (isAged ? 1 - random.NextDouble() : 1);
    }

    private double Pace(int copy) => copy < copies.Active ? 1 : copies.Standby;

    private (double Time, int Copy) NextFailure(bool runs)
    {
        var next = (Time: double.PositiveInfinity, Copy: -1);
        for (var copy = 0; runs && copy < lives.Count && Pace(copy) > 0; copy++)
        {
            if (Math.Max(0, lives[copy]) / Pace(copy) is var time && time < next.Time)
                next = (time, copy);
        }

        return next;
    }

    // Exponential repairs have no memory, so one time stands for the first of them all, until the next event.
    private void StartRepairs()
    {
        var busy = Math.Min(crews, copies.Count - lives.Count);
        if (busy > 0 && repairs.Count == 0 && part.Repair!.Rate is { } rate)
            repairs.Add(LifeDistribution.Wait(random) / (busy * rate));
        while (repairs.Count < busy && part.Repair!.Rate is null)
            repairs.Add(part.Repair.Sample(random));
    }

    private void Fail(int copy)
    {
        lives.RemoveAt(copy);
        if (part.Repair?.Rate is not null)
            repairs.Clear();
    }

    private void Restore(int repair)
    {
        repairs.RemoveAt(repair);
        lives.Add(part.Life!.Sample(random));
    }
}
