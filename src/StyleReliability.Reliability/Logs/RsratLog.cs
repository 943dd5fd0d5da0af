using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads the arguments of Rsrat's <c>faultdata</c> as columns (R/dataform.R): <c>time</c> is each interval's length,
/// <c>fault</c> counts the faults inside it, <c>type</c> is 1 where one more ends it, and <c>te</c> is the time since
/// the last.
/// </summary>
internal sealed class RsratLog(Table table, LogColumns columns, ImportDiagnostics diagnostics)
{
    private readonly int time = table.Find(new("time"));
    private readonly int fault = table.Find(new("fault"));
    private readonly int type = table.Find(new("type", "indicator"));
    private readonly int quiet = table.Find(new("te"));

    /// <summary>Whether the table has these columns and no others. Rising times beside faults may be anybody's.</summary>
    public bool Fits =>
        time >= 0
        && table.Columns.Except([time, fault, type, quiet]).All(column => table.Header[column].Length == 0)
        && (type >= 0 ? table.Profile(type).IsYesOrNo : quiet >= 0 || (fault >= 0 && !table.Profile(time).IsRising));

    public DefectLog Read()
    {
        columns.Use(Meaning.Gap, time);
        columns.Use(Meaning.Count, fault);
        table.Reading.Use(new("1 where a failure ends the time"), type);
        var rows = table.Rows(time, fault, type).ToList();
        var inside = Counts(rows, fault, otherwise: 0);
        var atEnd = Counts(rows, type, otherwise: fault < 0 ? 1 : 0);
        var intervals = rows.Zip(NumberColumn.Read(table, rows, time), inside.Zip(atEnd, (one, other) => one + other))
            .Where(row => row is (_, not null, not null))
            .Select(row => (Row: row.First, new Interval(row.Second!.Value, (int)row.Third!)))
            .ToList();

        // Rsrat ignores it beside the other two.
        if (fault < 0 && type < 0 && table.Profile(quiet).Numbers is [_, ..] times && rows is [.., var last])
        {
            table.Reading.Use(new("time since the last failure"), quiet);
            intervals.Add((last with { Number = int.MaxValue }, new(times.Max(), 0)));
        }

        diagnostics.Note($"The columns are read as Rsrat's, so {table.NameOf(time)} is the time since the row above.");
        return IntervalLog.Create(table, intervals, isGrouped: inside.Any(faults => faults > 0), diagnostics);
    }

    private double?[] Counts(List<Row> rows, int column, double otherwise) =>
        column < 0 ? [.. rows.Select(_ => otherwise)] : NumberColumn.Read(table, rows, column, whole: true);
}
