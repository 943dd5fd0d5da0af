using StyleReliability.Models;
using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Numerics;
using StyleReliability.Models.Systems;

namespace StyleReliability.Reliability.Systems;

/// <summary>Everything that the reports say of one model.</summary>
internal sealed class SystemResult
{
    private const int DefaultRuns = 100_000;
    private const int MinRuns = 2000;
    private const int MinLongRuns = 100;
    private const int DefaultWorkBudget = 2_000_000;

    private readonly (SystemAnalysis Best, SystemAnalysis Worst)? ends;
    private readonly List<int[]>? paths;
    private readonly List<int[]>? cuts;

    public SystemResult(ModelFile model, SystemRequest request, Allocation? allocation)
    {
        Model = model;
        Request = request;
        Allocation = allocation;
        System = Redundancy.Apply(model.System, allocation);
        Analysis = new(System, model.PausesWhenDown);
        if (model.Range is var (best, worst, _))
            ends = (
                new(Redundancy.Apply(best, allocation), model.PausesWhenDown),
                new(Redundancy.Apply(worst, allocation), model.PausesWhenDown)
            );
        IsExact = Analysis.Reliability(1) is not null && (!Analysis.HasRepair || Analysis.Availability(1) is not null);
        Simulation = Simulate();
        LongRun = new(Analysis, model, request);
        paths = MinimalSets.Find(Analysis.Structure, cuts: false);
        cuts = MinimalSets.Find(Analysis.Structure, cuts: true);
        Points = [.. request.Times.Select(PointAt)];
        Mttf = Analysis.Life.Mean ?? Simulation?.Mttf?.Value;
        StandardDeviation = Analysis.Life.Variance is { } variance
            ? Math.Sqrt(variance)
            : Simulation?.StandardDeviation?.Value;
        MttfRange = Range(system => system.Life.Mean);
        MttfWithRepair = Analysis.WithRepair?.MeanTimeUp();
        TimeToLevel = Analysis.Life.TimeTo(request.Level);
        SteadyRange = Range(system => system.Availability(double.PositiveInfinity)?.Chance.Works);
        Ranking = Rank();
    }

    public ModelFile Model { get; }

    public SystemRequest Request { get; }

    public Allocation? Allocation { get; }

    /// <summary>The model's system, with the optimum's copies if one was asked for.</summary>
    public Block System { get; }

    public SystemAnalysis Analysis { get; }

    public bool IsExact { get; }

    public Simulation? Simulation { get; }

    public List<SystemPoint> Points { get; }

    public double? Mttf { get; }

    /// <summary>Of the life, with no component repaired.</summary>
    public double? StandardDeviation { get; }

    public Estimate? MttfRange { get; }

    public double? MttfWithRepair { get; }

    public double? TimeToLevel { get; }

    public LongRunResult LongRun { get; }

    public AvailabilityState? Steady => LongRun.Steady;

    public Estimate? SteadyRange { get; }

    /// <summary>The units by Birnbaum importance at the mission time.</summary>
    public List<(string Name, double Importance)> Ranking { get; }

    /// <summary><see langword="null"/> when there are too many to list.</summary>
    public List<string[]>? Paths => paths?.ConvertAll(NamesOf);

    public List<string[]>? Cuts => cuts?.ConvertAll(NamesOf);

    public SystemPoint? AtMission => Points.MaxBy(point => point.Time);

    public int FaultsTolerated => Analysis.Structure.FaultsTolerated;

    /// <summary>The units that fail for good sooner or later.</summary>
    public IEnumerable<string> NeverRepaired =>
        from unit in Analysis.Structure.Units
        where !unit.IsRepaired && unit.Reliability(double.PositiveInfinity)?.Chance.Works == 0
        select unit.Name;

    /// <summary>A result over the range of the forecasts' failure rates.</summary>
    public Estimate? Range(Func<SystemAnalysis, double?> measure)
    {
        if (ends is not var (best, worst) || measure(Analysis) is not { } value)
            return null;
        return measure(worst) is { } low && measure(best) is { } high ? new(value, low, high) : null;
    }

    private static Survival? ChanceOf(Estimate? share) => share is { Value: var works } ? new(works, 1 - works) : null;

    private Simulation? Simulate()
    {
        if (IsExact && Request.Runs is null)
            return null;
        var usual = Math.Clamp(DefaultWorkBudget / Analysis.Structure.Parts, MinRuns, DefaultRuns);
        var runs = Request.Runs ?? Math.Clamp(Simulation.AffordableRuns(Analysis, Request.Times), MinLongRuns, usual);
        return Simulation.Run(Analysis, Request.Times, runs, Request.Seed, Request.Confidence);
    }

    private List<(string Name, double Importance)> Rank()
    {
        if (Request.Mission is not { } time || Analysis.UnitReliabilities(time) is not { } chances)
            return [];
        var names = Analysis.Structure.Units.Select(unit => unit.Name);

        // In single precision, like parts tie and keep their order.
        return [.. names.Zip(Analysis.Structure.Importance(chances)).OrderByDescending(unit => (float)unit.Second)];
    }

    private string[] NamesOf(int[] set) => Array.ConvertAll(set, unit => Analysis.Structure.Units[unit].Name);

    private SystemPoint PointAt(double time, int index)
    {
        var exact = Analysis.Reliability(time);
        var reliability = exact?.Chance ?? ChanceOf(Simulation!.Reliability[index])!.Value;
        var availability = Analysis.Availability(time)?.Chance ?? ChanceOf(Simulation?.Availability?[index]);
        var units = Analysis.UnitReliabilities(time);
        return new(time, reliability, exact?.Flow, availability)
        {
            ReliabilityWithRepair = Analysis.WithRepair?.At(time).Chance.Works,

            Recovery = LongRun.MeanDowntime is { } mean ? Analysis.Recovery(time, mean) : null,
            Readiness = Analysis.Readiness(time) ?? LongRun.Simulation?.Readiness(index)?.Value,
            SimulatedReadiness = LongRun.Simulation?.Readiness(index),
            TaskDone = Request.TaskRate is { } rate ? reliability.Works * Precise.OneMinusExp(rate * time) : null,
            LowerBound = cuts is null || units is null ? null : MinimalSets.Bound(cuts, units, cuts: true),
            UpperBound = paths is null || units is null ? null : MinimalSets.Bound(paths, units, cuts: false),
            ReliabilityRange = Range(system => system.Reliability(time)?.Chance.Works),
            AvailabilityRange = Range(system => system.Availability(time)?.Chance.Works),
            SimulatedReliability = Simulation?.Reliability[index],
            SimulatedAvailability = Simulation?.Availability?[index],
        };
    }
}
