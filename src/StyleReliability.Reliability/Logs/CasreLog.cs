using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>Reads CASRE's times between failures, or its counts, where an interval has a row for each severity.</summary>
internal sealed class CasreLog(Table table, LogColumns columns, CasreRows file, ImportDiagnostics diagnostics)
{
    private const int Number = 0;
    private const int GapOrCount = 1;
    private const int Length = 2;
    private const double Rounding = 1e-3;

    public DefectLog Read()
    {
        var intervals = file.HasCounts ? Counts() : Gaps();
        var log = IntervalLog.Create(table, intervals, file.HasCounts, diagnostics);
        diagnostics.Note("The file is read as CASRE's, with the failures of every severity.");
        return log with { Unit = file.Unit };
    }

    private List<(Row, Interval)> Gaps()
    {
        columns.Use(Meaning.Gap, GapOrCount);
        var rows = table.Rows(GapOrCount).ToList();
        var gaps = NumberColumn.Read(table, rows, GapOrCount);
        return
        [
            .. rows.Zip(gaps)
                .Where(row => row.Second is not null)
                .Select(row => (row.First, new Interval(row.Second!.Value, 1))),
        ];
    }

    private List<(Row, Interval)> Counts()
    {
        columns.Use(Meaning.Period, Number);
        columns.Use(Meaning.Count, GapOrCount);
        table.Reading.Use(new("length of the period"), Length);
        var rows = table.Rows(Length).ToList();
        var periods = rows.Zip(NumberColumn.Read(table, rows, GapOrCount), NumberColumn.Read(table, rows, Length))
            .Where(row => row is (_, not null, not null))
            .GroupBy(row => row.First[Number]);

        // CASRE allows a failure to be shared between intervals. Rounding the running total loses none.
        var intervals = new List<(Row, Interval)>();
        var total = 0.0;
        foreach (var period in periods)
        {
            var (first, _, length) = period.First();
            if (period.FirstOrDefault(row => row.Third != length).First is { } odd)
                throw new InputException($"interval {period.Key} has two lengths; correct one", table.Name, odd.Line);
            var before = Whole(total);
            total += period.Sum(row => row.Second!.Value);
            intervals.Add((first, new(length!.Value, Whole(total) - before)));
            if (Math.Abs(total - Whole(total)) > Rounding)
                diagnostics.Note("Some counts have fractions. Their running total is rounded to whole failures.");
        }

        return intervals;
    }

    private static int Whole(double failures) =>
        (int)Math.Round(Math.Min(failures, int.MaxValue), MidpointRounding.AwayFromZero);
}
