namespace StyleReliability.Cli.Tables;

/// <summary>Reads a cell that is ticked or not.</summary>
internal static class YesOrNo
{
    private static readonly Names Yes = new("x yes y true found ja oui si sí sim да истина wahr vrai х");
    private static readonly Names No = new("no n false nein non não нет ложь falsch faux");

    /// <summary><see langword="null"/> for anything else. An empty cell is no.</summary>
    public static bool? Read(string cell) =>
        (cell.Split('.', ',') is [var whole, var zeros] && zeros.Trim('0').Length == 0 ? whole : cell) switch
        {
            "" or "0" or "-" or "–" => false,
            "1" or "+" or "*" or "✓" or "✔" => true,
            _ => Yes.Has(cell) ? true
            : No.Has(cell) ? false
            : null,
        };
}
