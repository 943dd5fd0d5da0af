namespace StyleReliability.Input.Tables;

/// <summary>The row that names a table's columns, and how many of its names are known.</summary>
internal sealed record HeaderSearch(Row Row, int Known)
{
    // Lines such as "Exported, 2026-04-01" may stand above the header.
    private const int MaxPreambleLines = 8;

    /// <summary>
    /// Of the rows without numbers and dates, the one with the most known names, and then the widest. A narrow title
    /// loses to both.
    /// </summary>
    public static HeaderSearch? Find(IReadOnlyList<Row> start, NameSet known)
    {
        static bool IsText(Row row) =>
            row.Damage is null && !row.Cells.Any(cell => NumberColumn.IsNumber(cell) || WrittenDate.Parse(cell).IsDate);
        var data = start.Where(row => !IsText(row)).ElementAtOrDefault(MaxPreambleLines);
        var width = start.Count == 0 ? 0 : start[start.Count / 2].Filled;
        var candidates = start
            .TakeWhile(row => !ReferenceEquals(row, data))
            .Where(IsText)
            .Select(row => new HeaderSearch(row, row.Cells.Count(known.Has)));
        var best = candidates.MaxBy(found =>
            (
                found.Row.Filled > 1 && found.Known > 0,
                found.Known > 0 && width == 1,
                found.Row.Cells.Length >= width,
                found.Known,
                found.Row.Filled
            )
        );

        // Text far down a bare column of numbers is a bad value, and no header.
        return
            best is { Known: 0 }
            && start.TakeWhile(row => !ReferenceEquals(row, best.Row)).Any(row => !IsText(row) && row.Filled >= width)
            ? null
            : best;
    }
}
