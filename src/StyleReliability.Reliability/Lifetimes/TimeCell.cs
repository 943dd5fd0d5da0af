using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>A time as life data writes it: "130", "130+" or "&gt;130" for a unit that still runs, "&lt;130", or "100-130".</summary>
/// <param name="Number">The time without its signs, or the end of the interval.</param>
/// <param name="Lower">The start of the interval, if the cell is one.</param>
internal readonly partial record struct TimeCell(string Number, string Lower = "", bool IsRunning = false)
{
    private const int MaxLength = 100;

    private static readonly NameSet Infinite = new("inf", "infinity", "∞");

    public static TimeCell Parse(string text)
    {
        if (ColumnProfile.IsMissing(text))
            return new("");
        if (text.Length > MaxLength || NumberColumn.IsNumber(text))
            return new(text);
        if (text is ['>' or '≥', ..] or [.., '+'])
            return new(text.Trim('>', '≥', '=', '+', ' '), IsRunning: true);
        if (text is ['<' or '≤', ..])
            return new(text.Trim('<', '≤', '=', ' '), Lower: "0");
        return Interval().Match(text) is { Success: true } range
            ? new(range.Groups["upper"].Value, range.Groups["lower"].Value)
            : new(text);
    }

    /// <summary>Whether it is the bound of an interval that has none.</summary>
    public static bool IsInfinite(string text) => Infinite.Has(text);

    public static bool AreIn(ColumnProfile column) =>
        column.IsNumeric || column.Mostly(cell => IsInfinite(cell) || NumberColumn.IsNumber(Parse(cell).Number));

    [GeneratedRegex(
        @"^(?<lower>\d[\d.,]*) ?(-|–|to) ?(?<upper>\d[\d.,]*)$|^[(\[](?<lower>\d[\d.]*)[,;] ?(?<upper>\d[\d.]*)[)\]]$"
    )]
    private static partial Regex Interval();
}
