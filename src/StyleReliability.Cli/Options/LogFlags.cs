using System.CommandLine;
using StyleReliability.Input;
using StyleReliability.Input.Text;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Cli.Options;

/// <summary>The options that say how to read a defect log.</summary>
internal sealed class LogFlags
{
    private readonly Option<Where[]> where = Declare.Repeated(
        "--where CONDITION",
        "Count only these rows, such as 'Priority=High,Highest' or 'Component!=Docs'",
        value => Where.Parse(value.Text)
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
    private readonly Option<string> dateOrder = Declare.Choice(
        "--date-order ORDER",
        "dmy, mdy or ymd, where the dates leave it open",
        "dmy",
        "mdy",
        "ymd"
    );
    private readonly Option<GivenValue> from = Declare.Deferred(
        "--from DATE",
        "The day that testing began, such as 2026-01-05"
    );
    private readonly Option<GivenValue> until = Declare.Deferred("--until DATE", "The last day of testing, or 'today'");
    private readonly Option<bool> workingDays = Declare.Switch("--working-days", "Leave out Saturdays and Sundays");
    private readonly Option<string> unit = Declare.Text(
        "--unit NAME",
        "The unit of a log without dates, such as hours"
    );
    private readonly TableFlags table = new();

    public Option<string> Effort { get; } =
        Declare.Text("--effort FILE", "Measure time in test hours, from a table of date and hours");

    public Option[] All =>
        [where, by, dateColumn, countColumn, dateOrder, from, until, workingDays, Effort, unit, .. table.All];

    public LogOptions Read(ParseResult parsed, Terminal terminal)
    {
        var order = parsed.GetValue(dateOrder);
        var options = new LogOptions(table.Read(parsed, terminal) with { DateOrder = order })
        {
            Conditions = parsed.All(where),
            By = parsed.GetValue(by),
            DateColumn = parsed.GetValue(dateColumn),
            CountColumn = parsed.GetValue(countColumn),
            From = LogOptions.DayOf(parsed.GetValue(from), order),
            Until = LogOptions.DayOf(parsed.GetValue(until), order),
            WorkingDays = parsed.GetValue(workingDays),
            Effort = parsed.GetValue(Effort),
            Unit = parsed.GetValue(unit),
        };
        return options.From > options.Until
            ? throw new InputException($"{from.Name} is after {until.Name}; swap them")
            : options;
    }
}
