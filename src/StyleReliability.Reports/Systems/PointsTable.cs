using StyleReliability.Models;
using StyleReliability.Reliability.Systems;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Systems;

/// <summary>A system's figures at each time that was asked for.</summary>
internal sealed class PointsTable(SystemResult result)
{
    private const int RangeDigits = 4;
    private const int ChanceDigits = 6;
    private const double NearlyCertain = 0.995;

    public static string Between(Estimate? range, Func<double?, string> show) =>
        range is var (_, low, high) ? $"{show(low)} to {show(high)}" : "-";

    public TablePart Create(Verbosity verbosity)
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
        if (result.Points.Exists(point => point.Readiness is not null))
            yield return new("Readiness", point => Nines(point.Readiness));
        if (result.Points.Exists(point => point.SimulatedReadiness is not null))
            yield return new("Simulated readiness", point => Simulated(point.SimulatedReadiness));
        if (result.Request.TaskRate is not null)
            yield return new("Task done", point => Nines(point.TaskDone));
    }

    private IEnumerable<PointColumn> DetailColumns()
    {
        yield return new("Density", point => Significant(point.Density));
        yield return new("Hazard", point => Significant(point.Hazard));
        yield return new("Lower bound", point => Nines(point.LowerBound));
        yield return new("Upper bound", point => Nines(point.UpperBound));
        if (result.Points.Exists(point => point.Recovery is not null))
            yield return new("Recovered by then", point => Significant(point.Recovery));
    }

    private static string Simulated(Estimate? range) =>
        Between(range, value => value > NearlyCertain ? Nines(value) : Significant(value, RangeDigits));

    private sealed record PointColumn(string Name, Func<SystemPoint, string> Cell);
}
