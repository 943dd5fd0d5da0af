using StyleReliability.Reliability.Systems;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Systems;

/// <summary>Several systems side by side, at the same times.</summary>
internal sealed class ComparisonReport(SystemResults results) : Report
{
    private const int GainDigits = 4;

    private string Winner =>
        results.Best.Model.Name
        + results.ComparedBy switch
        {
            ComparisonMeasure.Availability => " is the most available.",
            ComparisonMeasure.Reliability => $" is the most reliable at {Time(results.Request.Mission)}.",
            _ => " has the longest MTTF.",
        };

    public override ComparisonJson ToJson() =>
        new(results.All.Select(one => SystemJson.From(one) with { Gain = GainJson.From(results.GainOf(one)) }));

    public override Document ToDocument(Verbosity verbosity)
    {
        var rows = Rows().Where(row => row.Skip(1).Any(cell => cell != "-"));
        var document = new Document("Systems compared")
        {
            new Lead(Winner),
            new TablePart(["Measure", .. results.All.Select(one => ">" + one.Model.Name)], [.. rows]),
            new Heading($"Gain over {results.All[0].Model.Name}, as ratios"),
            new TablePart(["Measure", .. results.All.Skip(1).Select(one => ">" + one.Model.Name)], [.. Gains()]),
        };
        if (verbosity != Verbosity.Page)
            return document;
        document.Add(SystemReport.Charts(results));
        document.Add(results.All.Select(one => BlockDrawing.Create(one.System, one.Model.Name)));
        return document;
    }

    private IEnumerable<string[]> Rows()
    {
        var times = results.Request.Times.Index();
        foreach (var (i, time) in times)
            yield return Row($"Reliability at {Time(time)}", one => Nines(one.Points[i].Reliability.Works));
        foreach (var (i, time) in times)
            yield return Row($"Availability at {Time(time)}", one => Nines(one.Points[i].Availability?.Works));
        foreach (var (i, time) in times)
            yield return Row($"Readiness for {Time(time)}", one => Nines(one.Points[i].Readiness));
        yield return Row("MTTF", one => Significant(one.Mttf));
        yield return Row("Standard deviation of the life", one => Significant(one.StandardDeviation));
        yield return Row("Long-run availability", one => Nines(one.Steady?.Chance.Works));
        yield return Row("Hours down a year", one => Significant(one.LongRun.DowntimeHoursPerYear));
        yield return Row("Utilisation", one => Nines(one.LongRun.Utilisation));
        yield return Row("Throughput", one => Significant(one.LongRun.Throughput, GainDigits));
        yield return Row("Faults tolerated", one => $"{one.FaultsTolerated}");
        yield return Row("Cost of the best plan", one => Significant(one.Allocation?.Cost, 10));
    }

    private IEnumerable<string[]> Gains()
    {
        var gains = results.All.Skip(1).Select(results.GainOf).ToList();
        string[] Ratios(string name, Func<Gain, double?> ratio) =>
            [name, .. gains.Select(gain => Significant(ratio(gain), GainDigits))];
        foreach (var (i, time) in results.Request.Times.Index())
        {
            yield return Ratios($"Reliability at {Time(time)}", gain => gain.Points[i].Reliability);
            yield return Ratios($"Unreliability at {Time(time)}", gain => gain.Points[i].Unreliability);
        }

        yield return Ratios("MTTF", gain => gain.Mttf);
    }

    private string[] Row(string name, Func<SystemResult, string> cell) => [name, .. results.All.Select(cell)];

    private string Time(double? time) => SystemReport.Duration(time, results.Unit);
}
