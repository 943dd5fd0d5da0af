using StyleReliability.Cli.Tables;

namespace StyleReliability.Cli.Logs;

/// <summary>A condition such as <c>Priority=High,Highest</c> or <c>Component!=Docs</c>.</summary>
internal sealed record Where(string Text, string Column, IReadOnlyList<string> Values, bool Negated)
{
    public static Where Parse(string text) =>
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
    public bool Holds(IEnumerable<string> cells) =>
        Negated
        != cells
            .SelectMany(cell => cell.Split([',', ';'], StringSplitOptions.TrimEntries).Append(cell))
            .Any(value => Values.Contains(value, StringComparer.OrdinalIgnoreCase));
}

/// <summary>What the user said about reading a defect log.</summary>
internal sealed record LogOptions(TableOptions Table)
{
    public IReadOnlyList<Where> Conditions { get; init; } = [];

    public string? DateColumn { get; init; }

    /// <summary>A column's name, or "none" to count each row as one defect.</summary>
    public string? CountColumn { get; init; }

    public string? By { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? Until { get; init; }

    public bool WorkingDays { get; init; }

    public string? Effort { get; init; }

    /// <summary>The unit of a log without dates.</summary>
    public string? Unit { get; init; }
}
