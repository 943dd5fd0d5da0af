using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Reads the cells of life data, once each column has its role.</summary>
internal sealed class LifeRows(LifeColumns columns, CensoringMarks? marks, LifeOptions options)
{
    private readonly Table table = columns.Table;

    public List<LifeRow> Read()
    {
        var rows = Chosen();
        var time = columns[LifeColumn.Time];
        var cells = rows.ConvertAll(row => TimeCell.Parse(row[time]));
        var times = Numbers(rows, time, i => cells[i].Number);
        var lowers = columns.Has(LifeColumn.Lower)
            ? Numbers(rows, LifeColumn.Lower)
            : Numbers(rows, time, i => cells[i].Lower);
        var entries = Numbers(rows, LifeColumn.Entry);
        var runningTimes = Numbers(rows, LifeColumn.RunningTime);
        var counts = Counts(rows, LifeColumn.Count, blank: columns.IsGrouped ? 0 : null);
        var others = Counts(rows, OtherUnits, blank: OtherUnits == LifeColumn.Running ? 0 : null);
        var lives = rows.Select(
                (row, i) =>
                    new LifeRow(row, times[i], cells[i].IsRunning ? LifeState.Running : StateOf(row))
                    {
                        Lower = lowers[i]
                            ?? (
                                columns.Has(LifeColumn.Lower) && times[i] is not null && !IsMarkedFailed(row) ? 0 : null
                            ),
                        Entry = entries[i] ?? 0,
                        Count = counts[i] ?? 1,
                        Running = others[i] ?? 0,
                        RunningTime = runningTimes[i],
                    }
            )
            .ToList();
        var bad = table.BadRowNumbers.ToHashSet();
        lives.RemoveAll(life => bad.Contains(life.Row.Number));
        return WithInspections(WithRunningUnits(lives));
    }

    // The counts at risk tell of every unit that left, so they hold over the others.
    private LifeColumn OtherUnits =>
        new[] { LifeColumn.AtRisk, LifeColumn.Inspected }.FirstOrDefault(columns.Has, LifeColumn.Running);

    private List<Row> Chosen()
    {
        var mayLackTime = columns.Has(LifeColumn.RunningTime) || columns.Has(LifeColumn.Lower);
        var rows = columns.Selection.Rows(mayLackTime ? [] : [columns[LifeColumn.Time]]);
        return rows.FindAll(row => table.IsValid(row, columns[LifeColumn.Censoring]));
    }

    private bool IsMarkedFailed(Row row) => marks?.Read(row) == LifeState.Failed;

    private LifeState? StateOf(Row row)
    {
        var state = marks?.Read(row);
        if (marks is not null && state is null)
        {
            var value = row[marks.Column].Length > 0 ? Quote(row[marks.Column]) : "an empty cell";
            table.Reject(row.Place, $"{value} under {table.NameOf(marks.Column)} does not say whether the unit failed");
        }

        return state;
    }

    private double?[] Numbers(List<Row> rows, LifeColumn role) =>
        Numbers(rows, columns[role], i => rows[i][columns[role]]);

    /// <summary>The numbers in some texts of a column, with <see langword="null"/> for those that have none.</summary>
    private double?[] Numbers(List<Row> rows, int column, Func<int, string> textOf)
    {
        bool IsAbsent(string text) =>
            ColumnProfile.IsMissing(text) || (columns.Has(LifeColumn.Lower) && TimeCell.IsInfinite(text));
        var filled = Enumerable.Range(0, rows.Count).Where(i => !IsAbsent(textOf(i))).ToList();
        var read = NumberColumn.Read(
            table,
            filled.ConvertAll(i => rows[i][column] == textOf(i) ? rows[i] : rows[i].With(column, textOf(i))),
            column
        );
        var numbers = new double?[rows.Count];
        foreach (var (i, number) in filled.Zip(read))
            numbers[i] = number;
        return numbers;
    }

    private double?[] Counts(List<Row> rows, LifeColumn role, double? blank) =>
        columns.Has(role) ? NumberColumn.Read(table, rows, columns[role], whole: true, blank) : new double?[rows.Count];

    private List<LifeRow> WithRunningUnits(List<LifeRow> rows)
    {
        if (OtherUnits == LifeColumn.Inspected)
            return rows.ConvertAll(row =>
                row with
                {
                    State = LifeState.FailedBefore,
                    Running = row.Running - row.Count,
                }
            );
        if (OtherUnits != LifeColumn.AtRisk)
            return rows;
        List<LifeRow> byTime = [.. rows.OrderBy(row => row.End)];
        double AtRisk(int i) => i < byTime.Count ? byTime[i].Running : 0;
        return [.. byTime.Select((row, i) => row with { Running = AtRisk(i) - row.Count - AtRisk(i + 1) })];
    }

    private List<LifeRow> WithInspections(List<LifeRow> rows)
    {
        if (!options.AreInspections)
            return rows;
        if (rows.Exists(row => row.Lower is not null))
            throw table.Error($"the table has intervals of its own; leave out {LifeOptions.InspectionsOption}");
        List<double> times = [.. rows.Select(row => row.Time ?? 0).Append(0).Distinct().Order()];
        return rows.ConvertAll(row =>
            row.Time is double time and > 0 ? row with { Lower = times[times.BinarySearch(time) - 1] } : row
        );
    }
}
