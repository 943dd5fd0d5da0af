using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>A condition such as <c>Priority=High,Highest</c> or <c>Component!=Docs</c>.</summary>
internal sealed record RowCondition(string Text, string Column, IReadOnlyList<string> Values, bool Negated)
{
    public static RowCondition Parse(string text) =>
        text.Split('=', 2) is [[_, ..] column, var values]
            ? new(
                text,
                column.TrimEnd('!').Trim(),
                values.Split(',', StringSplitOptions.TrimEntries),
                column.EndsWith('!')
            )
            : throw new InputException(
                $"--where is {Quote(text)}; write it as 'Column=Value,Value' or 'Column!=Value'"
            );

    /// <summary>A cell with several labels matches by any one of them.</summary>
    public bool Matches(IEnumerable<string> cells) =>
        Negated
        != cells
            .SelectMany(cell => cell.Split([',', ';'], StringSplitOptions.TrimEntries).Append(cell))
            .Any(value => Values.Contains(value, StringComparer.OrdinalIgnoreCase));
}
