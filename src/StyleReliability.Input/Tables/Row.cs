using System.Text;

namespace StyleReliability.Input.Tables;

/// <summary>One record of a table, with the line that it starts on. Its cells are trimmed.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>Why the record cannot be trusted, if it cannot.</summary>
    public string? Damage { get; init; }

    /// <summary>Whether an empty row stands above it.</summary>
    public bool FollowsGap { get; init; }

    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>An empty string for a column that the table or the row does not have.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>A row that was passed over, and why.</summary>
internal sealed record BadRow(string File, int Line, string Problem)
{
    public string Note => $"Skipped {Path.GetFileName(File)}, line {Line}: {Problem}.";
}

/// <summary>How to read tables, where the file alone cannot tell.</summary>
internal sealed record TableOptions(Terminal Terminal)
{
    public string? Sheet { get; init; }

    /// <summary>"dmy", "mdy" or "ymd".</summary>
    public string? DateOrder { get; init; }

    public char? DecimalMark { get; init; }

    public Encoding? Encoding { get; init; }

    public bool SkipBadRows { get; init; }

    public static char ParseDecimalMark(OptionValue value) => value.Choice("point", "comma") == "point" ? '.' : ',';
}
