using StyleReliability.Models;
using StyleReliability.Models.Systems;
using StyleReliability.Reliability.Systems;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Systems;

/// <summary>One system in words.</summary>
internal sealed class SystemReport(SystemResults results) : Report
{
    private const int TimeDigits = 4;
    private const int ChanceDigits = 6;
    private const int FewParts = 5;
    private const int MaxNines = 15;

    private readonly SystemResult result = results.All[0];

    public static Report Create(SystemResults results) =>
        results.All.Count == 1 ? new SystemReport(results) : new ComparisonReport(results);

    public static string Duration(double? time, string? unit) =>
        unit is not null && time is > 0 and < double.MaxValue
            ? $"{Significant(time, TimeDigits)} {unit}"
            : Significant(time, TimeDigits);

    public static IEnumerable<DocumentPart> Charts(SystemResults results)
    {
        var across = results.All[0].Model.Unit is { } unit ? $"Time ({unit})" : "Time";
        Picture Draw(string what, SystemCurves curves) =>
            new Chart(what, across, what, fromZero: false).Add(curves.Lines).Add(curves.Band).Draw();
        if (results.ReliabilityCurves is { } reliability)
            yield return Draw("Reliability without repair", reliability);
        if (results.AvailabilityCurves is { } availability)
            yield return Draw("Availability", availability);
    }

    public override SystemReportJson ToJson() => new(SystemJson.From(result));

    public override Document ToDocument(Verbosity verbosity)
    {
        var max = verbosity == Verbosity.Short ? FewParts : MinimalSets.MaxListed;
        var document = new Document($"System: {result.Model.Name}")
        {
            Answer(),
            Points(verbosity),
            new Bullets([.. Facts()]),
        };
        if (verbosity == Verbosity.Page)
            document.Add([BlockDrawing.Create(result.System, "Block diagram"), .. Charts(results)]);
        if (result.Ranking.Count > 1)
        {
            var rows = result.Ranking.Take(max).Select(unit => new[] { unit.Name, Significant(unit.Importance) });
            document.Add(new Heading($"The parts that matter most at {Time(result.Request.Mission)}"));
            document.Add(new TablePart(["Part", ">Birnbaum importance"], [.. rows]));
        }

        document.Add(Sets("cuts", "fails when all parts of one fail", result.Cuts, max));
        document.Add(
            verbosity == Verbosity.Short
                ? "--details adds the density, the hazard, the bounds and the paths."
                : Sets("paths", "works while all parts of one work", result.Paths, max)
        );
        return document;
    }

    private static string Between(Estimate? range, Func<double?, string> show) =>
        range is var (_, low, high) ? $"{show(low)} to {show(high)}" : "-";

    private static string Simulated(Estimate? range) => Between(range, value => Significant(value, TimeDigits));

    private static string Describe(ComponentChoice choice) =>
        $"{choice.Copies} × {choice.Name}" + (choice.Crews is { } crews ? $" with {CountOf(crews, "crew")}" : "");

    private static string Sets(string kind, string meaning, List<string[]>? sets, int max)
    {
        if (sets is null)
            return $"There are too many minimal {kind} to list.";
        var written = sets.ConvertAll(set => $"{{{string.Join(", ", set)}}}");
        return $"Minimal {kind} (the system {meaning}): {FirstFew(written, max)}.";
    }

    private string Time(double? time) => Duration(time, result.Model.Unit);

    private string OverForecast(Estimate? range, Func<double?, string> show) =>
        range is null
            ? ""
            : $" ({Between(range, show)} over the forecast's {Percent(result.Model.Range!.Value.Confidence)} range)";

    private IEnumerable<DocumentPart> Answer()
    {
        var leads = Leads().Select(text => new Lead(text)).ToList();
        var reliable = result.AtMission is { } last
            ? $"the reliability at {Time(last.Time)} is {Nines(last.Reliability.Works)} and "
            : "";
        var mttf = result.Mttf is < double.MaxValue
            ? $"is {Time(result.Mttf)}{OverForecast(result.MttfRange, Time)}"
            : "has no finite value";
        var sentence = $"With no component repaired, {reliable}the MTTF {mttf}.";
        return leads.Count == 0 ? [new Lead(sentence)] : [.. leads, new Paragraph(sentence)];
    }

    private IEnumerable<string> Leads()
    {
        if (result.Allocation is { } plan)
        {
            yield return $"The best plan is {Join([.. plan.Choices.Select(Describe)])}. "
                + $"It costs {Significant(plan.Cost, 10)} and reaches {Nines(plan.Achieved)}.";
        }

        if (result.Steady is not { Chance.Works: > 0 } steady)
            yield break;
        var range = OverForecast(result.SteadyRange, Nines);
        var nines = result.NinesOfAvailability is <= MaxNines and var count
            ? CountOf(count, "nine")
            : $"over {MaxNines} nines";
        yield return $"The long-run availability is {Nines(steady.Chance.Works)}{range}: "
            + $"{nines}, and down {CountOf(result.DowntimeHoursPerYear!.Value, "hour")} a year.";
    }

    private TablePart Points(Verbosity verbosity)
    {
        var columns = verbosity == Verbosity.Short ? Columns().ToList() : [.. Columns(), .. DetailColumns()];
        var rows = result.Points.ConvertAll(point => columns.Select(column => column.Cell(point)).ToArray());
        return new(columns.ConvertAll(column => ">" + column.Name), rows);
    }

    private IEnumerable<PointColumn> Columns()
    {
        yield return new("Time", point => Significant(point.Time, 10));
        yield return new("Reliability", point => Nines(point.Reliability.Works));
        yield return new("Unreliability", point => Significant(point.Reliability.Fails, ChanceDigits));
        if (result.Model.Range is not null)
            yield return new("Forecast's range", point => Between(point.ReliabilityRange, value => Significant(value)));
        if (result.Simulation is not null)
            yield return new("Simulated", point => Simulated(point.SimulatedReliability));
        if (result.MttfWithRepair is not null)
            yield return new("With repair", point => Nines(point.ReliabilityWithRepair));
        if (result.Analysis.HasRepair)
            yield return new("Availability", point => Nines(point.Availability?.Works));
        if (result.Simulation?.Availability is not null)
            yield return new("Simulated availability", point => Simulated(point.SimulatedAvailability));
        if (result.Request.TaskRate is not null)
            yield return new("Task done", point => Nines(point.TaskDone));
    }

    private IEnumerable<PointColumn> DetailColumns()
    {
        yield return new("Density", point => Significant(point.Density));
        yield return new("Hazard", point => Significant(point.Hazard));
        yield return new("Lower bound", point => Nines(point.LowerBound));
        yield return new("Upper bound", point => Nines(point.UpperBound));
        if (result.Mtbf is not null)
            yield return new("Recovered by then", point => Significant(point.Recovery));
    }

    private IEnumerable<string> Facts()
    {
        if (result.Simulation is { } run)
            yield return Describe(run);
        if (result.TimeToLevel > 0)
            yield return $"The reliability falls to {result.Request.Level} at {Time(result.TimeToLevel)}.";
        if (result.Mtbf is { } mtbf)
        {
            yield return $"With repair, the system fails every {Time(mtbf)} on average, "
                + $"and is then down for {Time(result.MeanDowntime)}.";
        }

        if (result.MttfWithRepair is { } first)
            yield return $"With repair, its first failure comes after {Time(first)} on average.";
        if (result.Steady is { Chance.Works: 0 })
        {
            var parts = FirstFew([.. result.NeverRepaired], FewParts);
            yield return $"The availability falls to 0 in the long run, since nothing repairs {parts}.";
        }

        yield return result.FaultsTolerated > 0
            ? $"It survives any {CountOf(result.FaultsTolerated, "fault")}."
            : "A single fault can bring it down.";
    }

    private string Describe(Simulation run)
    {
        var start = $"{CountOf(run.Runs, "history")} were simulated, with {Percent(result.Request.Confidence)} ranges";
        if (result.IsExact)
            return $"{start}, as a check.";
        return $"{start}. Spares or repairs with lives that are not exponential have no exact result, "
            + "so those figures are estimates.";
    }

    private sealed record PointColumn(string Name, Func<SystemPoint, string> Cell);
}
