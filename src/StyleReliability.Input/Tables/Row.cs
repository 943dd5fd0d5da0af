namespace StyleReliability.Input.Tables;

/// <summary>Where a row stands. The line alone does not tell it, since a JSON list may be on one line.</summary>
/// <param name="Number">Among the rows under the header, from 1.</param>
internal readonly record struct RowPlace(int Line, int Number);

/// <summary>One record of a table, with the line that it starts on. Its cells are trimmed.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>Why the record cannot be trusted, if it cannot.</summary>
    public string? Damage { get; init; }

    /// <summary>Whether an empty row stands above it.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>Its table numbers it.</summary>
    public int Number { get; set; }

    public RowPlace Place => new(Line, Number);

    public int Filled => Cells.Length - Cells.AsSpan().Count("");

    /// <summary>An empty string for a column that the table or the row does not have.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>The same row with another text in a cell that it has.</summary>
    public Row With(int column, string text) =>
        this with
        {
            Cells = [.. Cells[..column], text, .. Cells[(column + 1)..]],
        };
}

/// <summary>A row that was passed over, and why.</summary>
internal sealed record BadRow(string File, int Line, string Problem)
{
    public string Note => $"Skipped {Path.GetFileName(File)}, line {Line}: {Problem}.";
}
