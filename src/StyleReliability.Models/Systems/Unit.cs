using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>The chance of working, and how often per unit of time working turns into failed.</summary>
internal readonly record struct AvailabilityState(Survival Chance, double Flow);

/// <summary>
/// A part, or a group of parts that depend on each other, which fails independently of all other units.
/// </summary>
internal abstract class Unit(string name)
{
    public string Name => name;

    public virtual int FaultsToFail => 1;

    public virtual bool IsRepaired => false;

    /// <summary>The mean life without repair, where it has a closed form.</summary>
    public virtual double? Mttf => null;

    public static Unit FromSpares(string name, Component part, Copies copies) =>
        part.Life?.Rate is { } rate
            ? ChainUnit.Create(name, copies, rate, part.Repair)
            : new AgeingSpares(name, part, copies);

    /// <summary>Without repair; <see langword="null"/> when only simulation can tell.</summary>
    public abstract AvailabilityState? Reliability(double time);

    /// <summary>The same where tiny chances need no digits, as in a search or an integral.</summary>
    public virtual AvailabilityState? RoughReliability(double time) => Reliability(time);

    /// <summary>
    /// With repair, in the long run for an infinite time; <see langword="null"/> when only simulation can tell.
    /// </summary>
    public virtual AvailabilityState? Availability(double time) => Reliability(time);

    /// <summary>The times at which one random history turns from working to failed and back, in order.</summary>
    public abstract IEnumerable<double> History(Random random, bool withRepair);
}
