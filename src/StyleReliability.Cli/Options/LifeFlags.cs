using System.CommandLine;
using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Lifetimes;

namespace StyleReliability.Cli.Options;

/// <summary>The options that say how to read life data.</summary>
internal sealed class LifeFlags
{
    private readonly Option<NamedLifeColumn> time = Named(
        "--time-column NAME",
        "The column of times, or of the ends of intervals",
        LifeColumn.Time
    );
    private readonly Option<NamedLifeColumn> censoring = Named(
        "--censoring-column NAME",
        "The column that says whether a unit failed or still runs, or 'none' when all failed",
        LifeColumn.Censoring
    );
    private readonly Option<string[]> failed = Declare.Texts(
        $"{LifeOptions.FailedOption} VALUE",
        "The value of that column that means failed, 'any' for every filled cell, or 'blank'. Repeat it for several"
    );
    private readonly Option<NamedLifeColumn> count = Named(
        "--count-column NAME",
        "The column that says how many units a row stands for, or 'none' when each is one",
        LifeColumn.Count
    );
    private readonly Option<NamedLifeColumn[]> columns = Declare.Repeated(
        "--column MEANING=NAME",
        "The column of an interval's lower or upper end, the entry age, or a running-time; "
            + "or, beside counts of failures, of the units that are running, at-risk or inspected",
        NamedLifeColumn.Parse
    );
    private readonly Option<bool> inspections = Declare.Switch(
        LifeOptions.InspectionsOption,
        "Each failure was only found at its time, and happened since the table's time before that"
    );
    private readonly Option<RowCondition[]> where = TableFlags.Where(
        "Fit only these rows, such as 'Voltage=200' or 'Plant!=North'"
    );

    public TableFlags Table { get; } = new();

    public Option[] All => [time, censoring, failed, count, columns, inspections, where, .. Table.All];

    public LifeOptions Read(ParseResult parsed, Terminal terminal) =>
        new(Table.Read(parsed, terminal))
        {
            Columns =
            [
                .. new[] { time, censoring, count }.Select(parsed.GetValue).OfType<NamedLifeColumn>(),
                .. parsed.All(columns),
            ],
            Failed = parsed.All(failed),
            Conditions = parsed.All(where),
            AreInspections = parsed.GetValue(inspections),
        };

    private static Option<NamedLifeColumn> Named(string usage, string help, LifeColumn role) =>
        Declare.One(usage, help, value => new NamedLifeColumn(role, value.Text));
}
