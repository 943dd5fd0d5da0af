using StyleReliability.Models;
using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Reliability.Systems;

/// <summary>A system at one time. Where there is no exact value, the simulation's stands in.</summary>
internal sealed record SystemPoint(double Time, Survival Reliability, double? Density, Survival? Availability)
{
    public double? Hazard => Density / Reliability.Works;

    public double? ReliabilityWithRepair { get; init; }

    /// <summary>The chance that an outage is over by this time.</summary>
    public double? Recovery { get; init; }

    public double? TaskDone { get; init; }

    /// <summary>The chance that the system works at a random moment, and then lasts for this time.</summary>
    public double? Readiness { get; init; }

    public Estimate? SimulatedReadiness { get; init; }

    public double? LowerBound { get; init; }

    public double? UpperBound { get; init; }

    /// <summary>Over the range of the forecasts' failure rates.</summary>
    public Estimate? ReliabilityRange { get; init; }

    public Estimate? AvailabilityRange { get; init; }

    public Estimate? SimulatedReliability { get; init; }

    public Estimate? SimulatedAvailability { get; init; }
}
