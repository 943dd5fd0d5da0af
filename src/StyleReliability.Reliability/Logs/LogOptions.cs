using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>What the user said about reading a defect log.</summary>
internal sealed record LogOptions(TableOptions Table)
{
    public const string UpToDateOption = "--up-to-date";

    public IReadOnlyList<RowCondition> Conditions { get; init; } = [];

    public string? DateColumn { get; init; }

    /// <summary>A column's name, or "none" to count each row as one defect.</summary>
    public string? CountColumn { get; init; }

    public string? VersionColumn { get; init; }

    /// <summary>The names of other columns, by what they hold.</summary>
    public IReadOnlyDictionary<Meaning, string> Columns { get; init; } = new Dictionary<Meaning, string>();

    public IReadOnlyList<CustomTerm> Values { get; init; } = [];

    /// <summary>Whether every row counts, whatever its type or outcome.</summary>
    public bool AllRows { get; init; }

    public string? Release { get; init; }

    public string? By { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? Until { get; init; }

    /// <summary>Whether the user vouches that the export has every defect, however quiet or partial it looks.</summary>
    public bool IsUpToDate { get; init; }

    public bool WorkingDays { get; init; }

    public string? Effort { get; init; }

    /// <summary>The unit of a log without dates.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether a day lies between <see cref="From"/> and <see cref="Until"/>.</summary>
    public bool Covers(DateOnly day) => !(day < From) && !(day > Until);

    public static string ParseDateOrder(OptionValue value) => value.Choice("dmy", "mdy", "ymd");

    /// <summary>A day that the user typed, or "today". One that could be read two ways needs an order.</summary>
    public static DateOnly? ParseDay(OptionValue? value, string? order)
    {
        if (value is null)
            return null;
        if (value.Text.Equals("today", StringComparison.OrdinalIgnoreCase))
            return DateOnly.FromDateTime(DateTime.UtcNow);
        var date = WrittenDate.Parse(value.Text);
        var isOpen = date is { DayFirst: { } one, MonthFirst: { } other } && one != other;
        var plain = isOpen ? null : date.DayFirst ?? date.MonthFirst;
        return (order is null ? plain : date[order])
            ?? throw value.Invalid(Quote(value.Text), "give a date such as 2026-03-27, or 'today'");
    }
}
