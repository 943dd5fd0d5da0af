using StyleReliability.Cli.Systems;
using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Numerics;
using StyleReliability.Models.Systems;

namespace StyleReliability.Cli.Reports.Reliability;

/// <summary>What was asked about a system.</summary>
internal sealed record SystemQuestion(IReadOnlyList<double> Times, double Confidence)
{
    public const double UsualLevel = 0.9;

    public double Level { get; init; } = UsualLevel;

    public double? TaskRate { get; init; }

    public int? Runs { get; init; }

    public int Seed { get; init; }
}

/// <summary>A system at one time. Where there is no exact value, the simulation's stands in.</summary>
internal sealed record SystemPoint(double Time, Chance Reliability, double? Density, Chance? Availability)
{
    public double? Hazard => Density / Reliability.Works;
}

/// <summary>Everything that the reports say of one model.</summary>
internal sealed class SystemResult
{
    private const int UsualRuns = 100_000;
    private const int FewestRuns = 2000;
    private const int UsualWork = 2_000_000;

    private readonly (SystemAnalysis Best, SystemAnalysis Worst)? ends;

    public SystemResult(ModelFile model, SystemQuestion question, Allocation? allocation)
    {
        Model = model;
        Question = question;
        Allocation = allocation;
        System = Redundancy.Apply(model.System, allocation);
        Analysis = new(System);
        ends = model.Range is var (best, worst, _)
            ? (new(Redundancy.Apply(best, allocation)), new(Redundancy.Apply(worst, allocation)))
            : null;
        IsExact = Analysis.Reliability(1) is not null && (!Analysis.HasRepair || Analysis.Availability(1) is not null);
        var runs = question.Runs
            ?? (IsExact ? 0 : Math.Clamp(UsualWork / Analysis.Structure.Units.Count, FewestRuns, UsualRuns));
        Simulation =
            runs == 0 && question.Runs is null
                ? null
                : Simulation.Run(Analysis, question.Times, runs, question.Seed, question.Confidence);
        Points = [.. question.Times.Select(PointAt)];
        Mttf = Analysis.Mttf() ?? Simulation?.Mttf?.Value;
        Steady = Analysis.Availability(double.PositiveInfinity);
        Paths = MinimalSets.Of(Analysis.Structure, cuts: false);
        Cuts = MinimalSets.Of(Analysis.Structure, cuts: true);
    }

    public ModelFile Model { get; }

    public SystemQuestion Question { get; }

    public Allocation? Allocation { get; }

    /// <summary>The model's system, with the optimum's copies if one was asked for.</summary>
    public Block System { get; }

    public SystemAnalysis Analysis { get; }

    public bool IsExact { get; }

    public Simulation? Simulation { get; }

    public List<SystemPoint> Points { get; }

    public double? Mttf { get; }

    public Condition? Steady { get; }

    public List<int[]>? Paths { get; }

    public List<int[]>? Cuts { get; }

    /// <summary>The mean time from one system failure to the next, in the long run.</summary>
    public double? Mtbf => Steady is { Flow: > 0 } steady ? 1 / steady.Flow : null;

    public double? MeanDowntime => Mtbf * Steady?.Chance.Fails;

    public double? NinesOfAvailability =>
        Steady is { } steady ? Math.Floor(Math.Round(-Math.Log10(steady.Chance.Fails), 10)) : null;

    public double? DowntimeHoursPerYear => Steady?.Chance.Fails * History.Activity.Year / TimeSpan.SecondsPerHour;

    /// <summary>The time that importance is worked out at: the last one asked for.</summary>
    public double? Mission => Question.Times.Count > 0 ? Question.Times.Max() : null;

    /// <summary>An outage is taken to be exponential, with its exact mean.</summary>
    public double? Recovery(double time) => MeanDowntime is { } mean ? Precise.Decayed(time / mean) : null;

    public double? TaskDone(SystemPoint point) =>
        Question.TaskRate is { } rate ? point.Reliability.Works * Precise.Decayed(rate * point.Time) : null;

    /// <summary>A result over the range of the forecasts' failure rates.</summary>
    public Estimate? Range(Func<SystemAnalysis, double?> measure) =>
        ends is var (best, worst)
        && (measure(Analysis), measure(worst), measure(best)) is ({ } value, { } low, { } high)
            ? new(value, low, high)
            : null;

    /// <summary>The units by Birnbaum importance at the mission time.</summary>
    public List<(string Name, double Importance)> Ranking() =>
        Mission is { } time && Analysis.UnitReliabilities(time) is { } chances
            ?
            [
                .. Analysis
                    .Structure.Units.Select(unit => unit.Name)
                    .Zip(Analysis.Structure.Importance(chances))
                    .OrderByDescending(unit => (float)unit.Second),
            ]
            : [];

    public double? Bound(double time, bool cuts) =>
        (cuts ? Cuts : Paths) is { } sets && Analysis.UnitReliabilities(time) is { } chances
            ? MinimalSets.Bound(sets, chances, cuts)
            : null;

    public string[] NamesOf(int[] set) => Array.ConvertAll(set, unit => Analysis.Structure.Units[unit].Name);

    private SystemPoint PointAt(double time, int index)
    {
        Chance? Simulated(IReadOnlyList<Estimate>? shares) =>
            shares is null ? null : new(shares[index].Value, 1 - shares[index].Value);
        var exact = Analysis.Reliability(time);
        return new(
            time,
            exact?.Chance ?? Simulated(Simulation!.Reliability)!.Value,
            exact?.Flow,
            Analysis.Availability(time)?.Chance ?? Simulated(Simulation?.Availability)
        );
    }
}
