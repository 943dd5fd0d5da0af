using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>A team's own name for a column or a value, given as "status=Phase" or "bug=Incident".</summary>
internal sealed record CustomTerm(Meaning Meaning, string Text)
{
    private static readonly Meaning[] ColumnMeanings =
    [
        Meaning.Id,
        Meaning.Type,
        Meaning.Labels,
        Meaning.Status,
        Meaning.Resolution,
        Meaning.Resolved,
        Meaning.Priority,
        Meaning.Severity,
        Meaning.Period,
        Meaning.Cumulative,
        Meaning.Gap,
        Meaning.FailureTime,
        Meaning.PeriodEnd,
        Meaning.Hours,
    ];
    private static readonly Meaning[] ValueMeanings =
    [
        Meaning.Bug,
        Meaning.OtherWork,
        Meaning.Wish,
        Meaning.Rejected,
        Meaning.Open,
        Meaning.Closed,
    ];

    public static CustomTerm ParseColumn(OptionValue value) => Parse(value, ColumnMeanings);

    public static CustomTerm ParseValue(OptionValue value) => Parse(value, ValueMeanings);

    /// <summary>The last one for each meaning.</summary>
    public static Dictionary<Meaning, string> ByMeaning(IEnumerable<CustomTerm> words) =>
        words.GroupBy(word => word.Meaning).ToDictionary(same => same.Key, same => same.Last().Text);

    private static CustomTerm Parse(OptionValue value, Meaning[] meanings)
    {
        var names = Array.ConvertAll(meanings, meaning => KebabCase(meaning));
        var parts = value.Text.Split('=', 2, StringSplitOptions.TrimEntries);
        var place = Array.FindIndex(names, name => NameSet.Key(name) == NameSet.Key(parts[0]));
        if (place < 0 || parts is not [_, [_, ..] text])
            throw value.Invalid(Quote(value.Text), $"write MEANING=TEXT, where the meaning is {Join(names, "or")}");
        return new(meanings[place], text);
    }
}
