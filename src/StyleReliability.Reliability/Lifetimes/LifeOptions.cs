using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>A column that the user named, or "none".</summary>
internal sealed record NamedLifeColumn(LifeColumn Role, string Name)
{
    private const string Upper = "upper";

    /// <summary>From a text such as "lower=From".</summary>
    public static NamedLifeColumn Parse(OptionValue value)
    {
        var roles = Enum.GetValues<LifeColumn>().ToDictionary(role => KebabCase(role));
        roles[Upper] = LifeColumn.Time;
        var parts = value.Text.Split('=', 2, StringSplitOptions.TrimEntries);
        var meaning = roles.Keys.FirstOrDefault(name => NameSet.Key(name) == NameSet.Key(parts[0]));
        return meaning is not null && parts is [_, [_, ..] name]
            ? new(roles[meaning], name)
            : throw value.Invalid(
                Quote(value.Text),
                $"write MEANING=NAME, where the meaning is {Join([.. roles.Keys], "or")}"
            );
    }
}

/// <summary>What the user said about reading life data.</summary>
internal sealed record LifeOptions(TableOptions Table)
{
    public const string FailedOption = "--failed";
    public const string InspectionsOption = "--inspections";

    /// <summary>As a value that means failed, stands for every cell that is not empty.</summary>
    public const string AnyValue = "any";

    /// <summary>As a value that means failed, stands for an empty cell.</summary>
    public const string BlankValue = "blank";

    public IReadOnlyList<NamedLifeColumn> Columns { get; init; } = [];

    /// <summary>The values of the censoring column that mean failed. All others mean that the unit still runs.</summary>
    public IReadOnlyList<string> Failed { get; init; } = [];

    public IReadOnlyList<RowCondition> Conditions { get; init; } = [];

    /// <summary>Whether a failure was only found at its time, and happened since the table's time before that.</summary>
    public bool AreInspections { get; init; }
}
