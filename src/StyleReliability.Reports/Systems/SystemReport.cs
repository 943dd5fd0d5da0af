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
            new PointsTable(result).Create(verbosity),
            new Bullets([.. Facts()]),
        };
        if (verbosity == Verbosity.Page)
            document.Add([BlockDrawing.Create(result.System, "Block diagram"), .. Charts(results)]);
        if (result.Allocation is { } best)
            document.Add(FrontSection.Parts(best, verbosity));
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
            : $" ({PointsTable.Between(range, show)} over the forecast's {Percent(result.Model.Range!.Value.Confidence)} range)";

    // An exact figure has a range beside it only where the user asked for the check.
    private string Simulated(Estimate? range, Func<double?, string> show, bool isExact)
    {
        if (range is null || (isExact && result.Request.Runs is null))
            return "";
        return $" ({(isExact ? "exact; simulated as a check" : "simulated")}: {PointsTable.Between(range, show)})";
    }

    private IEnumerable<DocumentPart> Answer()
    {
        var leads = Leads().Select(text => new Lead(text)).ToList();
        var reliable = result.AtMission is { } last
            ? $"the reliability at {Time(last.Time)} is {Nines(last.Reliability.Works)} and "
            : "";
        var mttf = result.Mttf is < double.MaxValue
            ? $"is {Time(result.Mttf)}{OverForecast(result.MttfRange, Time)}{Simulated(result.Simulation?.Mttf, Time, isExact: result.Analysis.Life.Mean is not null)}"
            : "has no finite value";
        var sentence = $"With no component repaired, {reliable}the MTTF {mttf}.";
        return leads.Count == 0 ? [new Lead(sentence)] : [.. leads, new Paragraph(sentence)];
    }

    private IEnumerable<string> Leads()
    {
        if (result.Allocation is { } plan)
        {
            yield return $"The best plan is {FrontSection.Describe(plan)}. "
                + $"It costs {Significant(plan.Cost, 10)} and reaches {Nines(plan.Achieved)}.";
        }

        if (result.Steady is not { Chance.Works: > 0 } steady)
            yield break;
        var range = result.LongRun.IsExact
            ? OverForecast(result.SteadyRange, Nines)
            : Simulated(result.LongRun.Simulation?.Availability, Nines, result.LongRun.IsExact);
        var nines = result.LongRun.Nines is <= MaxNines and var count
            ? CountOf(count, "nine")
            : $"over {MaxNines} nines";
        yield return $"The long-run availability is {Nines(steady.Chance.Works)}{range}: "
            + $"{nines}, and down {CountOf(result.LongRun.DowntimeHoursPerYear!.Value, "hour")} a year.";
    }

    private IEnumerable<string> Facts()
    {
        if (result.Simulation is { } run)
            yield return Describe(run);
        if (result.StandardDeviation is > 0 and < double.MaxValue)
            yield return $"The standard deviation of the life is {Time(result.StandardDeviation)}{Simulated(result.Simulation?.StandardDeviation, Time, isExact: result.Analysis.Life.Variance is not null)}.";
        if (result.TimeToLevel > 0)
            yield return $"The reliability falls to {result.Request.Level} at {Time(result.TimeToLevel)}.";
        if (result.LongRun.Mtbf is { } mtbf)
        {
            yield return $"With repair, the system fails every {Time(mtbf)} on average, "
                + $"and is then down for {Time(result.LongRun.MeanDowntime)}.";
        }

        if (result.MttfWithRepair is < double.MaxValue and var first)
            yield return $"With repair, its first failure comes after {Time(first)} on average.";
        foreach (var fact in LongRunFacts(result.LongRun))
            yield return fact;
        if (result.Steady is { Chance.Works: 0 })
        {
            var parts = FirstFew([.. result.NeverRepaired], FewParts);
            yield return $"The availability falls to 0 in the long run, since nothing repairs {parts}.";
        }

        yield return result.FaultsTolerated > 0
            ? $"It survives any {CountOf(result.FaultsTolerated, "fault")}."
            : "A single fault can bring it down.";
    }

    private IEnumerable<string> LongRunFacts(LongRunResult longRun)
    {
        static string Work(double? throughput) => Significant(throughput, TimeDigits + 1);
        if (result.Analysis.PausesWhenDown)
            yield return "Nothing ages, fails or does work while the system is down.";
        if (longRun.Utilisation is { } utilisation)
            yield return $"With {Time(result.Model.Maintenance)} of maintenance for each failure, the utilisation is {Nines(utilisation)}{Simulated(longRun.SimulatedUtilisation, Nines, longRun.IsExact)}.";
        if (longRun.Throughput is { } throughput)
            yield return $"The long-run throughput is {Work(throughput)}{Simulated(longRun.SimulatedThroughput, Work, longRun.IsExact)}.";
        var missing =
            longRun.Steady is null ? "long run"
            : result.Points.Exists(point => point.Readiness is null) ? "readiness"
            : null;
        if (result.Analysis.HasRepair && missing is not null)
            yield return $"The {missing} has no exact result, and the simulation saw too few outages to estimate it; a large --simulate may.";
    }

    private string Describe(Simulation run)
    {
        var start = $"{CountOf(run.Runs, "history")} were simulated, with {Percent(result.Request.Confidence)} ranges";
        if (result.IsExact)
            return $"{start}, as a check.";
        var estimated = (result.Analysis.Reliability(1), result.Analysis.HasRepair) switch
        {
            (not null, _) => "availability at each time is an estimate",
            (null, true) => "reliability and the availability at each time are estimates",
            _ => "reliability is an estimate",
        };
        return $"{start}. The {estimated}, for want of a formula or a chain.";
    }
}
