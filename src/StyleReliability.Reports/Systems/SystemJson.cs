using StyleReliability.Input.Files;
using StyleReliability.Models.Systems;
using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reports.Systems;

/// <summary>A system's results as JSON.</summary>
internal static class SystemJson
{
    public static Map Of(SystemResult result)
    {
        var json = new Map
        {
            ["model"] = result.Model.Name,
            ["unit"] = result.Model.Unit,
            ["exact"] = result.IsExact,
            ["mttf"] = result.Mttf,
            ["mttfRange"] = RangeWording.ToJson(result.MttfRange),
            ["mttfWithRepair"] = result.MttfWithRepair,
            ["timeTo"] = new Map { ["reliability"] = result.Request.Level, ["time"] = result.TimeToLevel },
            ["steadyAvailability"] = result.Steady?.Chance.Works,
            ["steadyUnavailability"] = result.Steady?.Chance.Fails,
            ["steadyAvailabilityRange"] = RangeWording.ToJson(result.SteadyRange),
            ["nines"] = result.NinesOfAvailability,
            ["downtimeHoursPerYear"] = result.DowntimeHoursPerYear,
            ["mtbf"] = result.Mtbf,
            ["meanDowntime"] = result.MeanDowntime,
            ["points"] = result.Points.Select(Of),
            ["faultsTolerated"] = result.FaultsTolerated,
            ["minimalPaths"] = result.Paths,
            ["minimalCuts"] = result.Cuts,
            ["importance"] = result.Ranking.Select(unit => new Map
            {
                ["name"] = unit.Name,
                ["birnbaum"] = unit.Importance,
            }),
            ["simulation"] = result.Simulation is { } run ? Of(run, result.Request.Seed) : null,
        };
        return result.Allocation is { } plan ? json.With(Of(plan)) : json;
    }

    private static Map Of(Simulation run, int seed) =>
        new()
        {
            ["runs"] = run.Runs,
            ["seed"] = seed,
            ["mttf"] = RangeWording.ToJson(run.Mttf),
        };

    private static Map Of(Allocation plan) =>
        new()
        {
            ["allocation"] = Map.Of(plan.Choices.Select(choice => (choice.Name, choice.Copies))),
            ["crews"] = plan.Choices[0].Crews is null
                ? null
                : Map.Of(plan.Choices.Select(choice => (choice.Name, choice.Crews))),
            ["cost"] = plan.Cost,
            ["achieved"] = plan.Achieved,
        };

    private static Map Of(SystemPoint point) =>
        new()
        {
            ["time"] = point.Time,
            ["reliability"] = point.Reliability.Works,
            ["unreliability"] = point.Reliability.Fails,
            ["availability"] = point.Availability?.Works,
            ["density"] = point.Density,
            ["hazard"] = point.Hazard,
            ["reliabilityWithRepair"] = point.ReliabilityWithRepair,
            ["recovery"] = point.Recovery,
            ["taskDone"] = point.TaskDone,
            ["lowerBound"] = point.LowerBound,
            ["upperBound"] = point.UpperBound,
            ["reliabilityRange"] = RangeWording.ToJson(point.ReliabilityRange),
            ["availabilityRange"] = RangeWording.ToJson(point.AvailabilityRange),
            ["simulatedReliability"] = RangeWording.ToJson(point.SimulatedReliability),
            ["simulatedAvailability"] = RangeWording.ToJson(point.SimulatedAvailability),
        };
}
