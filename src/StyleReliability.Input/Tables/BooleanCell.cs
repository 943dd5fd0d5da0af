namespace StyleReliability.Input.Tables;

/// <summary>Reads a cell that is ticked or not.</summary>
internal static class BooleanCell
{
    private static readonly NameSet Yes = new(
        "x",
        "yes",
        "y",
        "true",
        "found",
        "ja",
        "oui",
        "si",
        "sí",
        "sim",
        "да",
        "истина",
        "wahr",
        "vrai",
        "х"
    );
    private static readonly NameSet No = new("no", "n", "false", "nein", "non", "não", "нет", "ложь", "falsch", "faux");

    /// <summary><see langword="null"/> for anything else. An empty cell is no.</summary>
    public static bool? Read(string cell)
    {
        var mark = cell.Split('.', ',') is [var whole, var zeros] && zeros.Trim('0').Length == 0 ? whole : cell;
        if (mark is "" or "0" or "-" or "–" || No.Has(cell))
            return false;
        if (mark is "1" or "+" or "*" or "✓" or "✔" || Yes.Has(cell))
            return true;
        return null;
    }
}
