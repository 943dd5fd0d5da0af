using StyleReliability.Models;
using StyleReliability.Models.Systems;

namespace StyleReliability.Reliability.Systems;

/// <summary>A system in the long run. Where there is no exact value, the simulation's stands in.</summary>
internal sealed class LongRunResult
{
    private const long DefaultEffort = 2_000_000;
    private const long MinEffort = 200_000;
    private const long EffortPerRun = 50;
    private const double SecondsInYear = 365.25 * TimeSpan.SecondsPerDay;

    private readonly SystemAnalysis analysis;
    private readonly double? maintenance;
    private readonly bool hasThroughput;

    public LongRunResult(SystemAnalysis analysis, ModelFile model, SystemRequest request)
    {
        this.analysis = analysis;
        maintenance = model.Maintenance;
        hasThroughput = Blocks.Components(model.System).Any(part => part.Throughput > 0);
        var exact = analysis.Availability(double.PositiveInfinity);
        IsExact = exact is not null && !(hasThroughput && analysis.Throughput is null);
        var needsSimulation = !IsExact || (request.Times.Count > 0 && analysis.Readiness(0) is null);
        if (analysis.HasRepair && (needsSimulation || request.Runs is not null))
        {
            var effort = Math.Max(needsSimulation ? DefaultEffort : MinEffort, EffortPerRun * (request.Runs ?? 0));
            Simulation = new(analysis, request.Times, effort, request.Seed, request.Confidence);
        }

        Steady = exact ?? SimulatedState();
    }

    /// <summary>But for the readiness, which has a range of its own where it is not.</summary>
    public bool IsExact { get; }

    public LongRunSimulation? Simulation { get; }

    public AvailabilityState? Steady { get; }

    /// <summary>The mean time from one system failure to the next.</summary>
    public double? Mtbf => Steady is { Flow: > 0 } steady ? 1 / steady.Flow : null;

    public double? MeanDowntime => Mtbf * Steady?.Chance.Fails;

    public double? Nines => Steady is { } steady ? Math.Floor(Math.Round(-Math.Log10(steady.Chance.Fails), 10)) : null;

    public double? DowntimeHoursPerYear => Steady?.Chance.Fails * SecondsInYear / TimeSpan.SecondsPerHour;

    /// <summary>T / (T + mean downtime + M), where the mean up time T is the availability over the frequency of failures.</summary>
    public double? Utilisation => Steady?.Chance.Works / (1 + maintenance * Steady?.Flow);

    public Estimate? SimulatedUtilisation => maintenance is { } planned ? Simulation?.Utilisation(planned) : null;

    public double? Throughput => hasThroughput ? analysis.Throughput ?? SimulatedThroughput?.Value : null;

    public Estimate? SimulatedThroughput => hasThroughput ? Simulation?.Throughput : null;

    private AvailabilityState? SimulatedState() =>
        Simulation is { Availability.Value: var works, FailureFrequency.Value: var frequency }
            ? new(new(works, 1 - works), frequency)
            : null;
}
