using StyleReliability.Cli.Logs;
using StyleReliability.Cli.Tables;

namespace StyleReliability.Cli.Commands;

/// <summary>The options of every command that reads a table, and those of a defect log.</summary>
internal static class TableFlags
{
    public static Flag[] OfTable =>
        [
            new("--sheet NAME", "The sheet of a workbook"),
            new("--decimal-mark MARK", "point or comma, where a number such as 1,234 leaves it open"),
            new("--skip-bad-rows", "Go on past rows that cannot be read, and list them"),
        ];

    public static Flag[] OfLog =>
        [
            new(
                "--where CONDITION",
                "Count only these rows, such as 'Priority=High,Highest' or 'Component!=Docs'",
                Takes.Repeated
            ),
            new("--by COLUMN", "Add a forecast for each value of a column"),
            new("--date-column NAME", "The column that says when a defect was found"),
            new("--count-column NAME", "The column of counts, or 'none' when each row is one defect"),
            new("--date-order ORDER", "dmy, mdy or ymd, where the dates leave it open"),
            new("--from DATE", "The day that testing began, such as 2026-01-05"),
            new("--until DATE", "The last day of testing, or 'today'"),
            new("--working-days", "Leave out Saturdays and Sundays"),
            new("--effort FILE", "Measure time in test hours, from a table of date and hours"),
            new("--unit NAME", "The unit of a log without dates, such as hours"),
            .. OfTable,
        ];

    public static TableOptions Table(Arguments arguments) =>
        new(arguments.Terminal)
        {
            Sheet = arguments.Text("--sheet"),
            DateOrder = arguments.Choice("--date-order", "dmy", "mdy", "ymd"),
            DecimalMark = arguments.Choice("--decimal-mark", "point", "comma") switch
            {
                null => null,
                "point" => '.',
                _ => ',',
            },
            SkipBadRows = arguments.Has("--skip-bad-rows"),
        };

    public static LogOptions Log(Arguments arguments)
    {
        var from = Date(arguments, "--from");
        var until = Date(arguments, "--until");
        if (from > until)
            throw new InputException("--from is after --until; swap them");
        return new(Table(arguments))
        {
            Conditions = [.. arguments.All("--where").Select(Where.Parse)],
            By = arguments.Text("--by"),
            DateColumn = arguments.Text("--date-column"),
            CountColumn = arguments.Text("--count-column"),
            From = from,
            Until = until,
            WorkingDays = arguments.Has("--working-days"),
            Effort = arguments.Text("--effort"),
            Unit = arguments.Text("--unit"),
        };
    }

    /// <summary>Reads a table to the end, and says on standard error what was passed over.</summary>
    public static T Read<T>(Table table, Func<Table, T> read)
    {
        using (table)
        {
            var result = InputException.Blame(table.Name, 0, () => read(table));
            var skipped = LogSummary.Skipped(table.BadRows);
            foreach (var note in skipped.Append(table.Source.Remark).OfType<string>())
                table.Options.Terminal.Say(note);
            return result;
        }
    }

    private static DateOnly? Date(Arguments arguments, string option)
    {
        if (arguments.Text(option) is not { } text)
            return null;
        if (text.Equals("today", StringComparison.OrdinalIgnoreCase))
            return DateOnly.FromDateTime(DateTime.UtcNow);
        var date = WrittenDate.Parse(text);
        var isOpen = date is { DayFirst: { } one, MonthFirst: { } other } && one != other;
        return (
            arguments.Text("--date-order") is { } order ? date[order.ToLowerInvariant()]
            : isOpen ? null
            : date.DayFirst ?? date.MonthFirst
        ) ?? throw new InputException($"{option} is {Quote(text)}; give a date such as 2026-03-27, or 'today'");
    }
}
