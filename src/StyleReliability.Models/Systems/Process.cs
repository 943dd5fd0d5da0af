namespace StyleReliability.Models.Systems;

/// <summary>How a random history is drawn.</summary>
/// <param name="Random">The source of all its draws.</param>
/// <param name="WithRepair">Whether parts that can be repaired are.</param>
internal sealed record ProcessSettings(Random Random, bool WithRepair)
{
    /// <summary>Whether it starts late, when parts have any age, and those that are never repaired have failed.</summary>
    public bool StartsLate { get; init; }

    /// <summary>Whether the parts start as spares, which are new however late it is.</summary>
    public bool StartsWaiting { get; init; }
}

/// <summary>One random history of some parts, as it unfolds. While they do not run they do not age, and repairs go on.</summary>
internal abstract class Process
{
    public abstract bool Works { get; }

    /// <summary>The work that is done in a unit of time, if it runs.</summary>
    public virtual double Throughput => 0;

    /// <summary>Infinite where nothing more will happen.</summary>
    public abstract double TimeToEvent(bool runs);

    /// <summary>Lets no more than that time pass. If it is all of it, the event happens.</summary>
    public abstract void Advance(double time, bool runs);

    /// <summary>The times at which it turns from working to failed and back, up to a limit.</summary>
    public IEnumerable<double> History(double until = double.MaxValue)
    {
        if (!Works)
            yield return 0;
        var time = 0.0;
        while (TimeToEvent(runs: true) is var step && time + step <= until)
        {
            var worked = Works;
            Advance(step, runs: true);
            time += step;
            if (worked != Works)
                yield return time;
        }
    }
}

/// <summary>A part that is never repaired.</summary>
internal sealed class SingleLife(double life, double throughput = 0) : Process
{
    private double left = life;

    public override bool Works => left > 0;

    public override double Throughput => Works ? throughput : 0;

    public override double TimeToEvent(bool runs) => runs && Works ? left : double.PositiveInfinity;

    public override void Advance(double time, bool runs) => left -= runs ? time : 0;
}
