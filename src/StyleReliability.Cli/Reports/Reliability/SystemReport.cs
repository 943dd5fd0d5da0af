using StyleReliability.Models.Systems;

namespace StyleReliability.Cli.Reports.Reliability;

/// <summary>One system in words.</summary>
internal sealed class SystemReport(SystemResult result) : Report
{
    private const int Shown = 5;
    private const int FewParts = 5;
    private const int MostNines = 15;

    public static string Duration(double? time, string? unit) =>
        $"{Digits(time, Shown - 1)}{(unit is null || time is not (> 0 and < double.MaxValue) ? "" : " " + unit)}";

    public static IEnumerable<Part> Curves(IReadOnlyList<SystemResult> results)
    {
        var end = results[0].Mission ?? 2 * results.Max(one => one.Mttf);
        if (end is not (> 0 and < double.MaxValue))
            return [];
        var across = $"Time{(results[0].Model.Unit is { } unit ? $" ({unit})" : "")}";
        IEnumerable<Part> Draw(
            string what,
            Func<SystemAnalysis, double, double?> measure,
            Func<SystemPoint, double?> simulated
        )
        {
            var chart = new Chart(what, across, what, fromZero: false);
            var drawn = results
                .Where(one =>
                    one.Points.Exists(point => simulated(point) is not null)
                    || measure(one.Analysis, end.Value) is not null
                )
                .ToList();
            foreach (var one in drawn)
            {
                var times = Chart.Along(0, end.Value);
                if (results.Count == 1 && one.Range(system => measure(system, end.Value)) is not null)
                    chart.Band(
                        one.Model.Name,
                        one.Model.Range!.Value.Confidence,
                        [.. times.Select(time => (time, one.Range(system => measure(system, time))!.Value))]
                    );
                else
                    chart.Line(
                        one.Model.Name,
                        one.IsExact
                            ? times.Select(time => (time, measure(one.Analysis, time)))
                            : one.Points.OrderBy(point => point.Time).Select(point => (point.Time, simulated(point)))
                    );
            }

            return drawn.Count == 0 ? [] : [chart.Draw()];
        }

        return
        [
            .. Draw(
                "Reliability without repair",
                (system, time) => system.Reliability(time)?.Chance.Works,
                point => point.Reliability.Works
            ),
            .. Draw(
                "Availability",
                (system, time) => system.Availability(time)?.Chance.Works,
                point => point.Availability?.Works
            ),
        ];
    }

    public override Map ToJson() => SystemJson.Of(result);

    public override Document ToDocument(Audience audience)
    {
        var most = audience == Audience.Glance ? FewParts : MinimalSets.MostListed;
        var document = new Document($"System: {result.Model.Name}")
        {
            Answer(),
            Points(audience),
            new Bullets([.. Facts()]),
        };
        if (audience == Audience.Page)
            document.Add([BlockDrawing.Of(result.System, "Block diagram"), .. Curves([result])]);
        if (result.Ranking() is [_, _, ..] ranking)
        {
            document.Add(new Heading($"The parts that matter most at {Duration(result.Mission, result.Model.Unit)}"));
            document.Add(
                new Grid(
                    ["Part", ">Birnbaum importance"],
                    [.. ranking.Take(most).Select(unit => new[] { unit.Name, Digits(unit.Importance) })]
                )
            );
        }

        document.Add(Sets("cuts", "fails when all parts of one fail", result.Cuts, most));
        document.Add(
            audience == Audience.Glance
                ? "--details adds the density, the hazard, the bounds and the paths."
                : Sets("paths", "works while all parts of one work", result.Paths, most)
        );
        return document;
    }

    private static string Between(Estimate? range, Func<double?, string> show) =>
        range is var (_, low, high) ? $"{show(low)} to {show(high)}" : "-";

    private string Time(double? time) => Duration(time, result.Model.Unit);

    private string Ranged(Func<SystemAnalysis, double?> measure, Func<double?, string> show) =>
        result.Range(measure) is { } range
            ? $" ({Between(range, show)} over the forecast's {Percent(result.Model.Range!.Value.Confidence)} range)"
            : "";

    private IEnumerable<Part> Answer()
    {
        if (result.Allocation is { } plan)
        {
            var copies = plan.Choices.Select(choice =>
                $"{choice.Copies} × {choice.Name}{(choice.Crews is { } crews ? $" with {Counted(crews, "crew")}" : "")}"
            );
            yield return new Lead(
                $"The best plan is {Join([.. copies])}. It costs {Digits(plan.Cost, 10)} and reaches {Nines(plan.Achieved)}."
            );
        }

        if (result.Steady is { Chance.Works: > 0 } steady)
        {
            var range = Ranged(system => system.Availability(double.PositiveInfinity)?.Chance.Works, Nines);
            var nines = result.NinesOfAvailability is <= MostNines and var count
                ? Counted(count, "nine")
                : $"over {MostNines} nines";
            yield return new Lead(
                $"The long-run availability is {Nines(steady.Chance.Works)}{range}: "
                    + $"{nines}, and down {Counted(result.DowntimeHoursPerYear!.Value, "hour")} a year."
            );
        }

        var reliable = result.Points.MaxBy(point => point.Time) is { } last
            ? $"the reliability at {Time(last.Time)} is {Nines(last.Reliability.Works)} and "
            : "";
        var mttf = result.Mttf is < double.MaxValue
            ? $"is {Time(result.Mttf)}{Ranged(system => system.Mttf(), Time)}"
            : "has no finite value";
        var sentence = $"With no component repaired, {reliable}the MTTF {mttf}.";
        yield return result.Allocation is null && result.Steady is not { Chance.Works: > 0 }
            ? new Lead(sentence)
            : new Paragraph(sentence);
    }

    private Grid Points(Audience audience)
    {
        var repaired = result.Analysis.WithRepair;
        var run = result.Simulation;
        (string Name, bool IsShown, Func<SystemPoint, int, string> Cell)[] columns =
        [
            ("Time", true, (point, _) => Digits(point.Time, 10)),
            ("Reliability", true, (point, _) => Nines(point.Reliability.Works)),
            ("Unreliability", true, (point, _) => Digits(point.Reliability.Fails, Shown + 1)),
            ("Forecast's range", result.Model.Range is not null, (point, _) =>
                Between(result.Range(system => system.Reliability(point.Time)?.Chance.Works), value => Digits(value))
            ),
            ("Simulated", run is not null, (_, i) => Between(run!.Reliability[i], value => Digits(value, Shown - 1))),
            ("With repair", repaired is not null, (point, _) => Nines(repaired!.At(point.Time).Chance.Works)),
            ("Availability", result.Analysis.HasRepair, (point, _) => Nines(point.Availability?.Works)),
            ("Simulated availability", run?.Availability is not null, (_, i) =>
                Between(run!.Availability![i], value => Digits(value, Shown - 1))
            ),
            ("Task done", result.Question.TaskRate is not null, (point, _) => Nines(result.TaskDone(point))),
            ("Density", audience != Audience.Glance, (point, _) => Digits(point.Density)),
            ("Hazard", audience != Audience.Glance, (point, _) => Digits(point.Hazard)),
            ("Lower bound", audience != Audience.Glance, (point, _) => Nines(result.Bound(point.Time, cuts: true))),
            ("Upper bound", audience != Audience.Glance, (point, _) => Nines(result.Bound(point.Time, cuts: false))),
            ("Recovered by then", audience != Audience.Glance && result.Mtbf is not null, (point, _) =>
                Digits(result.Recovery(point.Time))
            ),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        return new(
            Array.ConvertAll(shown, column => ">" + column.Name),
            [.. result.Points.Select((point, i) => Array.ConvertAll(shown, column => column.Cell(point, i)))]
        );
    }

    private IEnumerable<string> Facts()
    {
        var structure = result.Analysis.Structure;
        var level = result.Question.Level;
        if (result.Simulation is { } run)
        {
            yield return $"{Counted(run.Runs, "history")} were simulated, with {Percent(result.Question.Confidence)} ranges"
                + (
                    result.IsExact
                        ? ", as a check."
                        : ". Spares or repairs with lives that are not exponential have no exact result, so those figures are estimates."
                );
        }

        if (result.Analysis.TimeTo(level) is > 0 and var time)
            yield return $"The reliability falls to {level} at {Time(time)}.";
        if (result.Mtbf is { } mtbf)
        {
            yield return $"With repair, the system fails every {Time(mtbf)} on average, and is then down for {Time(result.MeanDowntime)}.";
        }

        if (result.Analysis.WithRepair is { } chain)
            yield return $"With repair, its first failure comes after {Time(chain.MeanTimeUp())} on average.";
        if (result.Steady is { Chance.Works: 0 })
        {
            var lasting = structure
                .Units.Where(unit => !unit.IsRepaired && unit.Reliability(double.PositiveInfinity)?.Chance.Works == 0)
                .Select(unit => unit.Name);
            yield return $"The availability falls to 0 in the long run, since nothing repairs {FirstFew([.. lasting], FewParts)}.";
        }

        yield return structure.FaultsTolerated > 0
            ? $"It survives any {Counted(structure.FaultsTolerated, "fault")}."
            : "A single fault can bring it down.";
    }

    private string Sets(string kind, string meaning, List<int[]>? sets, int most) =>
        sets is null
            ? $"There are too many minimal {kind} to list."
            : $"Minimal {kind} (the system {meaning}): {FirstFew(sets.ConvertAll(set => $"{{{string.Join(", ", result.NamesOf(set))}}}"), most)}.";
}
