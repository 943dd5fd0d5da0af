using System.CommandLine;
using StyleReliability.Input;
using StyleReliability.Input.Tables;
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
    private readonly Setting<RowCondition[]> where = new(
        TableFlags.Where("Count only these rows, such as 'Priority=High,Highest' or 'Component!=Docs'"),
        file => Array.ConvertAll(file.Texts("where"), RowCondition.Parse)
    );
    private readonly Option<string> by = Declare.Text("--by COLUMN", "Add a forecast for each value of a column");
    private readonly Setting<string> dateColumn = Setting.Text(
        "--date-column NAME",
        "dateColumn",
        "The column that says when a defect was found"
    );
    private readonly Setting<string> countColumn = Setting.Text(
        "--count-column NAME",
        "countColumn",
        "The column of counts, or 'none' when each row is one defect"
    );
    private readonly Setting<string> versionColumn = Setting.Text(
        "--version-column NAME",
        "versionColumn",
        "The column that says in which version a defect was found, or 'none'"
    );
    private readonly Setting<CustomTerm[]> columns = new(
        Declare.Repeated(
            "--column MEANING=NAME",
            "The column of the id, type, labels, status, resolution, resolved, priority or severity; "
                + "or of the gap, failure-time, period, period-end, hours or cumulative count",
            CustomTerm.ParseColumn
        ),
        file => [.. file.Pairs("columns").Select(CustomTerm.ParseColumn)]
    );
    private readonly Setting<CustomTerm[]> values = new(
        Declare.Repeated(
            "--value MEANING=TEXT",
            "Your own word for bug, other-work, wish, rejected, open or closed",
            CustomTerm.ParseValue
        ),
        file => [.. file.Pairs("values").Select(CustomTerm.ParseValue)]
    );
    private readonly Setting<bool> allRows = Setting.Switch(
        "--all-rows",
        "allRows",
        "Count every row, whatever its type or outcome"
    );
    private readonly Setting<string> dateOrder = Setting.One(
        "--date-order ORDER",
        "dateOrder",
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
    private readonly Option<bool> upToDate = Declare.Switch(
        LogOptions.UpToDateOption,
        "Vouch that the export has every defect up to --until, even if it looks stale, cut off or unlabelled"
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
            .. where.Options,
            by,
            .. Setting.OptionsOf(allRows, dateColumn, countColumn, versionColumn, columns, values, dateOrder),
            from,
            until,
            upToDate,
            workingDays,
            Effort,
            unit,
            .. table.All,
            .. table.OffSwitches,
        ];

    public LogOptions Read(Arguments arguments, Terminal terminal)
    {
        var parsed = arguments.Parsed;
        var order = arguments.Get(dateOrder);
        var options = new LogOptions(table.Read(arguments, terminal) with { DateOrder = order })
        {
            Conditions = arguments.Get(where) ?? [],
            By = parsed.GetValue(by),
            DateColumn = arguments.Get(dateColumn),
            CountColumn = arguments.Get(countColumn),
            VersionColumn = arguments.Get(versionColumn),
            // These two add to the file's lists, and hold where the two disagree.
            Columns = CustomTerm.ByMeaning([
                .. arguments.FromFile(columns) ?? [],
                .. arguments.FromCommandLine(columns) ?? [],
            ]),
            Values = [.. arguments.FromCommandLine(values) ?? [], .. arguments.FromFile(values) ?? []],
            AllRows = arguments.Get(allRows),
            Release = parsed.GetValue(release),
            From = LogOptions.ParseDay(parsed.GetValue(from), order),
            Until = LogOptions.ParseDay(parsed.GetValue(until), order),
            IsUpToDate = parsed.GetValue(upToDate),
            WorkingDays = parsed.GetValue(workingDays),
            Effort = parsed.GetValue(Effort),
            Unit = parsed.GetValue(unit),
        };
        return options.From > options.Until
            ? throw new InputException($"{from.Name} is after {until.Name}; swap them")
            : options;
    }
}
