namespace StyleReliability.Cli.Reports.Reliability;

/// <summary>Several systems side by side, at the same times.</summary>
internal sealed class ComparisonReport(SystemResult[] results) : Report
{
    public override Map ToJson() => new() { ["models"] = results.Select(SystemJson.Of) };

    public override Document ToDocument(Audience audience)
    {
        string[] Row(string name, Func<SystemResult, string> cell) => [name, .. results.Select(cell)];
        var times = results[0].Question.Times;
        var unit = results.Select(one => one.Model.Unit).FirstOrDefault(name => name is not null);
        List<string[]> rows =
        [
            .. times.Select(
                (time, i) =>
                    Row($"Reliability at {SystemReport.Duration(time, unit)}", one =>
                        Nines(one.Points[i].Reliability.Works)
                    )
            ),
            .. times.Select(
                (time, i) =>
                    Row($"Availability at {SystemReport.Duration(time, unit)}", one =>
                        Nines(one.Points[i].Availability?.Works)
                    )
            ),
            Row("MTTF", one => Digits(one.Mttf)),
            Row("Long-run availability", one => Nines(one.Steady?.Chance.Works)),
            Row("Hours down a year", one => Digits(one.DowntimeHoursPerYear)),
            Row("Faults tolerated", one => $"{one.Analysis.Structure.FaultsTolerated}"),
            Row("Cost of the best plan", one => Digits(one.Allocation?.Cost, 10)),
        ];
        var document = new Document("Systems compared")
        {
            new Lead(Winner(unit)),
            new Grid(
                ["Measure", .. results.Select(one => ">" + one.Model.Name)],
                rows.FindAll(row => row.Skip(1).Any(cell => cell != "-"))
            ),
        };
        if (audience == Audience.Page)
            document.Add([
                .. SystemReport.Curves(results),
                .. results.Select(one => BlockDrawing.Of(one.System, one.Model.Name)),
            ]);
        return document;
    }

    private string Winner(string? unit)
    {
        if (Array.TrueForAll(results, one => one.Steady?.Chance.Works > 0))
        {
            return $"{results.MinBy(one => one.Steady!.Value.Chance.Fails)!.Model.Name} is the most available.";
        }

        if (results[0].Mission is not { } time)
            return $"{results.MaxBy(one => one.Mttf)!.Model.Name} has the longest MTTF.";
        var best = results.MinBy(one => one.Points.MaxBy(point => point.Time)!.Reliability.Fails)!;
        return $"{best.Model.Name} is the most reliable at {SystemReport.Duration(time, unit)}.";
    }
}
