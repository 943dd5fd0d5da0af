using System.CommandLine;
using StyleReliability.Input;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Cli.Options;

/// <summary>The options that say how to read a defect log.</summary>
internal sealed class LogFlags
{
    private readonly Option<string> release = Declare.One(
        "--release NAME",
        "Forecast the reports still to come against this release, such as 4.2",
        value => value.Text.Trim() is [_, ..] name ? name : throw value.Invalid("empty", "name a release, such as 4.2")
    );
    private readonly Option<RowCondition[]> where = Declare.Repeated(
        "--where CONDITION",
        "Count only these rows, such as 'Priority=High,Highest' or 'Component!=Docs'",
        value => RowCondition.Parse(value.Text)
    );
    private readonly Option<string> by = Declare.Text("--by COLUMN", "Add a forecast for each value of a column");
    private readonly Option<string> dateColumn = Declare.Text(
        "--date-column NAME",
        "The column that says when a defect was found"
    );
    private readonly Option<string> countColumn = Declare.Text(
        "--count-column NAME",
        "The column of counts, or 'none' when each row is one defect"
    );
    private readonly Option<string> versionColumn = Declare.Text(
        "--version-column NAME",
        "The column that says in which version a defect was found, or 'none'"
    );
    private readonly Option<CustomTerm[]> columns = Declare.Repeated(
        "--column MEANING=NAME",
        "The column of the id, type, labels, status, resolution, resolved, priority or severity",
        CustomTerm.ParseColumn
    );
    private readonly Option<CustomTerm[]> values = Declare.Repeated(
        "--value MEANING=TEXT",
        "Your own word for bug, other-work, wish, rejected, open or closed",
        CustomTerm.ParseValue
    );
    private readonly Option<bool> allRows = Declare.Switch(
        "--all-rows",
        "Count every row, whatever its type or outcome"
    );
    private readonly Option<string> dateOrder = Declare.One(
        "--date-order ORDER",
        "dmy, mdy or ymd, where the dates leave it open",
        LogOptions.ParseDateOrder
    );
    private readonly Option<OptionValue> from = Declare.Deferred(
        "--from DATE",
        "The day that testing began, such as 2026-01-05"
    );
    private readonly Option<OptionValue> until = Declare.Deferred(
        "--until DATE",
        "The last day of testing, or 'today'"
    );
    private readonly Option<bool> workingDays = Declare.Switch("--working-days", "Leave out Saturdays and Sundays");
    private readonly Option<string> unit = Declare.Text(
        "--unit NAME",
        "The unit of a log without dates, such as hours"
    );
    private readonly TableFlags table = new();

    public Option<string> Effort { get; } =
        Declare.Text("--effort FILE", "Measure time in test hours, from a table of date and hours");

    public Option[] All =>
        [
            release,
            where,
            by,
            allRows,
            dateColumn,
            countColumn,
            versionColumn,
            columns,
            values,
            dateOrder,
            from,
            until,
            workingDays,
            Effort,
            unit,
            .. table.All,
        ];

    public LogOptions Read(ParseResult parsed, Terminal terminal)
    {
        var order = parsed.GetValue(dateOrder);
        var options = new LogOptions(table.Read(parsed, terminal) with { DateOrder = order })
        {
            Conditions = parsed.All(where),
            By = parsed.GetValue(by),
            DateColumn = parsed.GetValue(dateColumn),
            CountColumn = parsed.GetValue(countColumn),
            VersionColumn = parsed.GetValue(versionColumn),
            Columns = CustomTerm.ByMeaning(parsed.All(columns)),
            Values = parsed.All(values),
            AllRows = parsed.GetValue(allRows),
            Release = parsed.GetValue(release),
            From = LogOptions.ParseDay(parsed.GetValue(from), order),
            Until = LogOptions.ParseDay(parsed.GetValue(until), order),
            WorkingDays = parsed.GetValue(workingDays),
            Effort = parsed.GetValue(Effort),
            Unit = parsed.GetValue(unit),
        };
        return options.From > options.Until
            ? throw new InputException($"{from.Name} is after {until.Name}; swap them")
            : options;
    }
}
