using StyleReliability.Input.Tables;
using StyleReliability.Models.Lifetimes;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>What was read of a table of life data.</summary>
/// <param name="Columns">The name of the column that has each role.</param>
/// <param name="FailedValues">The values of the censoring column that were taken to mean failed.</param>
/// <param name="Remarks">What else a reader must know to trust the fit.</param>
internal sealed record LifeData(
    LifeSample Sample,
    OrderedDictionary<LifeColumn, string> Columns,
    IReadOnlyList<string> FailedValues,
    IReadOnlyList<string> Remarks,
    TableSummary Table
)
{
    /// <summary>With the remarks among its notes.</summary>
    public TableSummary Summary =>
        Table with
        {
            Notes = [.. Table.Notes, .. Remarks],
            Contents = $"{CountOf(Sample.Failures, "failure")} among {CountOf(Sample.Lives.Length, "unit")}",
        };
}

/// <summary>Reads life data: single units or counts of them, at exact times or in intervals.</summary>
internal static class LifeTable
{
    private static readonly SkipReason NoUnits = new("rows with no units");
    private static readonly SkipReason NoTime = new("rows of units that had not yet run");

    public static Table Open(string path, LifeOptions options)
    {
        var named = new NameSet(options.Columns.Select(column => column.Name));
        return new(path, new(NameSet.Union(LifeHeading.Known, named)) { Values = LifeWords.All }, options.Table);
    }

    public static LifeData Read(Table table, LifeOptions options)
    {
        table.LoadAll();
        if (table.Survey.Count == 0)
            throw table.Error("there are no rows under the header; add the times");
        var columns = new LifeColumns(table, options);
        var marks = FindColumns(columns, options);
        var rows = new LifeRows(columns, marks, options).Read();
        var checks = new LifeRowChecks(columns, rows);
        checks.RequireSense();
        var groups = rows.SelectMany(row => GroupsOf(table, row)).ToList();
        if (groups.Sum(group => group.Count) > Table.MaxRows)
            throw table.Error($"there are over {Table.MaxRows:N0} units, which is the limit; give a sample of them");

        return new(
            new(groups.SelectMany(group => Enumerable.Repeat(group.Life, (int)group.Count))),
            new(columns.Used.Select(pair => KeyValuePair.Create(pair.Key, table.Reading.NameOf(pair.Value)))),
            marks is null ? [] : FailedValues(rows, marks),
            [.. UnusedLifeColumns.Remarks(columns), .. checks.Remarks(options)],
            table.Summary
        );
    }

    private static CensoringMarks? FindColumns(LifeColumns columns, LifeOptions options)
    {
        var intervals = new IntervalSearch(columns);
        var counts = new UnitCountSearch(columns);
        UnusedLifeColumns.RequireNumbers(columns);
        intervals.FindByName();
        new TimeSearch(columns).Settle();
        counts.FindGroups();
        intervals.CheckByValues();
        var marks = new CensoringSearch(columns, options).Find();
        counts.Settle();
        return marks;
    }

    private static List<LifeGroup> GroupsOf(Table table, LifeRow row)
    {
        if (row.Problem is { } problem)
        {
            table.Reject(row.Row.Place, problem);
            return [];
        }

        List<LifeGroup> groups = [.. row.Groups];
        if (groups.Count == 0)
            table.Skip(row.Row, row.Count + row.Running == 0 ? NoUnits : NoTime);
        else if (TableReading.Shows(row.Row.Place))
            table.Reading.Explain(row.Row.Place, Join(groups.ConvertAll(group => group.Description)));
        return groups;
    }

    private static List<string> FailedValues(List<LifeRow> rows, CensoringMarks marks) =>
        [
            .. rows.Where(row => !row.IsRunning)
                .Select(row => row.Row[marks.Column])
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Order(StringComparer.Ordinal),
        ];
}
