using System.Text.Json.Serialization;
using StyleReliability.Models.Systems;
using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>system</c> writes for one model.</summary>
internal sealed record SystemReportJson : SystemJson
{
    public SystemReportJson(SystemJson system)
        : base(system) { }

    [JsonPropertyOrder(-1)]
    public int SchemaVersion { get; } = ReportJson.Version;
}

/// <summary>What <c>system</c> writes for several.</summary>
internal sealed record ComparisonJson(IEnumerable<SystemJson> Models) : ReportJson;

internal record SystemJson(
    string Model,
    string? Unit,
    bool Exact,
    double? Mttf,
    EstimateJson? MttfRange,
    double? MttfWithRepair,
    TimeToJson TimeTo,
    double? SteadyAvailability,
    double? SteadyUnavailability,
    EstimateJson? SteadyAvailabilityRange,
    double? Nines,
    double? DowntimeHoursPerYear,
    double? Mtbf,
    double? MeanDowntime,
    IEnumerable<SystemPointJson> Points,
    int FaultsTolerated,
    IEnumerable<string[]>? MinimalPaths,
    IEnumerable<string[]>? MinimalCuts,
    IEnumerable<ImportanceJson> Importance,
    SimulationJson? Simulation,
    double? StandardDeviation,
    double? Utilisation,
    double? Throughput,
    LongRunSimulationJson? SimulatedLongRun
) : IHasOptionalFields
{
    /// <summary>Over the first model. It is there where models are compared.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public GainJson? Gain { get; init; }

    /// <summary>The copies of each component. It and the next four are there with <c>--optimize</c>.</summary>
    [Optional]
    public Dictionary<string, int>? Allocation { get; private init; }

    [Optional]
    public Dictionary<string, int?>? Crews { get; private init; }

    [Optional]
    public double? Cost { get; private init; }

    [Optional]
    public double? Achieved { get; private init; }

    [Optional]
    public IEnumerable<PlanJson>? Front { get; private init; }

    [JsonIgnore]
    public bool WritesOptionalFields => Allocation is not null;

    public static SystemJson From(SystemResult result)
    {
        var plan = result.Allocation is { } best ? PlanJson.From(best) : null;
        return new(
            result.Model.Name,
            result.Model.Unit,
            result.IsExact,
            result.Mttf,
            EstimateJson.From(result.MttfRange),
            result.MttfWithRepair,
            new(result.Request.Level, result.TimeToLevel),
            result.Steady?.Chance.Works,
            result.Steady?.Chance.Fails,
            EstimateJson.From(result.SteadyRange),
            result.LongRun.Nines,
            result.LongRun.DowntimeHoursPerYear,
            result.LongRun.Mtbf,
            result.LongRun.MeanDowntime,
            result.Points.Select(SystemPointJson.From),
            result.FaultsTolerated,
            result.Paths,
            result.Cuts,
            result.Ranking.Select(unit => new ImportanceJson(unit.Name, unit.Importance)),
            result.Simulation is { } run
                ? new(
                    run.Runs,
                    result.Request.Seed,
                    EstimateJson.From(run.Mttf),
                    EstimateJson.From(run.StandardDeviation)
                )
                : null,
            result.StandardDeviation,
            result.LongRun.Utilisation,
            result.LongRun.Throughput,
            LongRunSimulationJson.From(result.LongRun)
        )
        {
            Allocation = plan?.Allocation,
            Crews = plan?.Crews,
            Cost = plan?.Cost,
            Achieved = plan?.Achieved,
            Front = result.Allocation?.Front.Select(PlanJson.From),
        };
    }
}

internal sealed record TimeToJson(double Reliability, double? Time);

internal sealed record ImportanceJson(string Name, double? Birnbaum);

internal sealed record SimulationJson(int Runs, int Seed, EstimateJson? Mttf, EstimateJson? StandardDeviation);

internal sealed record LongRunSimulationJson(
    EstimateJson? Availability,
    EstimateJson? FailureFrequency,
    EstimateJson? Utilisation,
    EstimateJson? Throughput
)
{
    public static LongRunSimulationJson? From(LongRunResult result) =>
        result.Simulation is { } run
            ? new(
                EstimateJson.From(run.Availability),
                EstimateJson.From(run.FailureFrequency),
                EstimateJson.From(result.SimulatedUtilisation),
                EstimateJson.From(result.SimulatedThroughput)
            )
            : null;
}

internal sealed record PlanJson(
    Dictionary<string, int> Allocation,
    Dictionary<string, int?>? Crews,
    double Cost,
    double Achieved
)
{
    public static PlanJson From(Allocation plan) =>
        new(
            plan.Choices.ToDictionary(choice => choice.Name, choice => choice.Copies),
            plan.Choices[0].Crews is null
                ? null
                : plan.Choices.ToDictionary(choice => choice.Name, choice => choice.Crews),
            plan.Cost,
            plan.Achieved
        );
}

/// <summary>Each figure over that of the first model.</summary>
internal sealed record GainJson(double? Mttf, IEnumerable<GainPointJson> Points)
{
    public static GainJson From(Gain gain) =>
        new(
            gain.Mttf,
            gain.Points.Select(point => new GainPointJson(point.Time, point.Reliability, point.Unreliability))
        );
}

internal sealed record GainPointJson(double Time, double Reliability, double Unreliability);

internal sealed record SystemPointJson(
    double Time,
    double Reliability,
    double Unreliability,
    double? Availability,
    double? Density,
    double? Hazard,
    double? ReliabilityWithRepair,
    double? Recovery,
    double? TaskDone,
    double? LowerBound,
    double? UpperBound,
    EstimateJson? ReliabilityRange,
    EstimateJson? AvailabilityRange,
    EstimateJson? SimulatedReliability,
    EstimateJson? SimulatedAvailability,
    double? Readiness,
    EstimateJson? SimulatedReadiness
)
{
    public static SystemPointJson From(SystemPoint point) =>
        new(
            point.Time,
            point.Reliability.Works,
            point.Reliability.Fails,
            point.Availability?.Works,
            point.Density,
            point.Hazard,
            point.ReliabilityWithRepair,
            point.Recovery,
            point.TaskDone,
            point.LowerBound,
            point.UpperBound,
            EstimateJson.From(point.ReliabilityRange),
            EstimateJson.From(point.AvailabilityRange),
            EstimateJson.From(point.SimulatedReliability),
            EstimateJson.From(point.SimulatedAvailability),
            point.Readiness,
            EstimateJson.From(point.SimulatedReadiness)
        );
}
