using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>What a column of life data holds.</summary>
internal enum LifeColumn
{
    /// <summary>How long the unit ran, or the end of the interval in which it failed.</summary>
    Time,

    /// <summary>Whether the unit failed or still runs.</summary>
    Censoring,

    /// <summary>How many units the row stands for. With no censoring, they are failures.</summary>
    Count,

    /// <summary>The start of the interval in which the unit failed.</summary>
    Lower,

    /// <summary>The age from which the unit was watched.</summary>
    Entry,

    /// <summary>How many units still ran when they were withdrawn, beside a count of failures.</summary>
    Running,

    /// <summary>How many units ran just before the row's time, beside a count of failures.</summary>
    AtRisk,

    /// <summary>How many units were inspected once, at the row's time, beside a count of those found failed.</summary>
    Inspected,

    /// <summary>The times of the units that still run, beside a list of times to failure.</summary>
    RunningTime,
}

/// <summary>What a report calls each column of life data, and the option that names it.</summary>
internal static class LifeRoles
{
    public static string Name(this LifeColumn role) =>
        role switch
        {
            LifeColumn.Lower => "start of the interval",
            LifeColumn.Entry => "age at entry",
            LifeColumn.Running => "count of running units",
            LifeColumn.AtRisk => "count of units at risk",
            LifeColumn.Inspected => "count of inspected units",
            LifeColumn.RunningTime => "time of a running unit",
            _ => KebabCase(role),
        };

    public static bool HasOwnOption(this LifeColumn role) =>
        role is LifeColumn.Time or LifeColumn.Censoring or LifeColumn.Count;

    /// <summary>Such as <c>--time-column Hours</c> or <c>--column lower=From</c>.</summary>
    public static string Option(this LifeColumn role, string column) =>
        role.HasOwnOption()
            ? Typed($"--{KebabCase(role)}-column", column)
            : Typed("--column", $"{KebabCase(role)}={column}");

    public static string NoColumnOption(this LifeColumn role) => role.Option(TableOptions.NoColumn);
}
