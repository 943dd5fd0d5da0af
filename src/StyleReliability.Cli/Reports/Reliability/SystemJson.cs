namespace StyleReliability.Cli.Reports.Reliability;

/// <summary>A system's results as JSON.</summary>
internal static class SystemJson
{
    public static Map Of(SystemResult result) =>
        new Map
        {
            ["model"] = result.Model.Name,
            ["unit"] = result.Model.Unit,
            ["exact"] = result.IsExact,
            ["mttf"] = result.Mttf,
            ["mttfRange"] = Map.Of(result.Range(system => system.Mttf())),
            ["mttfWithRepair"] = result.Analysis.WithRepair?.MeanTimeUp(),
            ["timeTo"] = new Map
            {
                ["reliability"] = result.Question.Level,
                ["time"] = result.Analysis.TimeTo(result.Question.Level),
            },
            ["steadyAvailability"] = result.Steady?.Chance.Works,
            ["steadyUnavailability"] = result.Steady?.Chance.Fails,
            ["steadyAvailabilityRange"] = Map.Of(
                result.Range(system => system.Availability(double.PositiveInfinity)?.Chance.Works)
            ),
            ["nines"] = result.NinesOfAvailability,
            ["downtimeHoursPerYear"] = result.DowntimeHoursPerYear,
            ["mtbf"] = result.Mtbf,
            ["meanDowntime"] = result.MeanDowntime,
            ["points"] = result.Points.Select((point, i) => Of(result, point, i)),
            ["faultsTolerated"] = result.Analysis.Structure.FaultsTolerated,
            ["minimalPaths"] = result.Paths?.Select(result.NamesOf),
            ["minimalCuts"] = result.Cuts?.Select(result.NamesOf),
            ["importance"] = result
                .Ranking()
                .Select(unit => new Map { ["name"] = unit.Name, ["birnbaum"] = unit.Importance }),
            ["simulation"] = result.Simulation is { } run
                ? new Map
                {
                    ["runs"] = run.Runs,
                    ["seed"] = result.Question.Seed,
                    ["mttf"] = Map.Of(run.Mttf),
                }
                : null,
        }.With(
            result.Allocation is not { } plan
                ? null
                : new Map
                {
                    ["allocation"] = Map.Of(plan.Choices.Select(choice => (choice.Name, choice.Copies))),
                    ["crews"] = plan.Choices[0].Crews is null
                        ? null
                        : Map.Of(plan.Choices.Select(choice => (choice.Name, choice.Crews))),
                    ["cost"] = plan.Cost,
                    ["achieved"] = plan.Achieved,
                }
        );

    private static Map Of(SystemResult result, SystemPoint point, int index) =>
        new()
        {
            ["time"] = point.Time,
            ["reliability"] = point.Reliability.Works,
            ["unreliability"] = point.Reliability.Fails,
            ["availability"] = point.Availability?.Works,
            ["density"] = point.Density,
            ["hazard"] = point.Hazard,
            ["reliabilityWithRepair"] = result.Analysis.WithRepair?.At(point.Time).Chance.Works,
            ["recovery"] = result.Recovery(point.Time),
            ["taskDone"] = result.TaskDone(point),
            ["lowerBound"] = result.Bound(point.Time, cuts: true),
            ["upperBound"] = result.Bound(point.Time, cuts: false),
            ["reliabilityRange"] = Map.Of(result.Range(system => system.Reliability(point.Time)?.Chance.Works)),
            ["availabilityRange"] = Map.Of(result.Range(system => system.Availability(point.Time)?.Chance.Works)),
            ["simulatedReliability"] = Map.Of(result.Simulation?.Reliability[index]),
            ["simulatedAvailability"] = Map.Of(result.Simulation?.Availability?[index]),
        };
}
