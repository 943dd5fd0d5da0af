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

    /// <summary>The variance of that life, where it has one.</summary>
    public virtual double? Variance => null;

    /// <summary>How many parts it stands for.</summary>
    public virtual int Parts => 1;

    /// <summary>How many lives its process follows, which is what an event costs.</summary>
    public virtual int Clocks => 1;

    /// <summary>About the longest that it takes to forget how it started. It is 0 where it is not repaired.</summary>
    public virtual double SettlingTime => 0;

    /// <summary>The work that it does in a unit of time, in the long run; <see langword="null"/> when only simulation can tell.</summary>
    public virtual double? Throughput => 0;

    /// <summary>Without repair; <see langword="null"/> when only simulation can tell.</summary>
    public abstract AvailabilityState? Reliability(double time);

    /// <summary>The same where tiny chances need no digits, as in a search or an integral.</summary>
    public virtual AvailabilityState? RoughReliability(double time) => Reliability(time);

    /// <summary>
    /// With repair, in the long run for an infinite time; <see langword="null"/> when only simulation can tell.
    /// </summary>
    public virtual AvailabilityState? Availability(double time) => Reliability(time);

    /// <summary><see langword="null"/> where a life or a repair is not exponential, or the states are too many.</summary>
    public abstract StateSpace? States(bool withRepair);

    public abstract Process Start(ProcessSettings settings);

    /// <summary>The times at which one random history turns from working to failed and back, in order.</summary>
    /// <param name="random">The source of its draws.</param>
    /// <param name="withRepair">Whether parts that can be repaired are.</param>
    /// <param name="until">It may end after this time.</param>
    public virtual IEnumerable<double> History(Random random, bool withRepair, double until) =>
        Start(new(random, withRepair)).History(until);
}
