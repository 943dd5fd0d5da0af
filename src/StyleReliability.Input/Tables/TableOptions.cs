using System.Text;

namespace StyleReliability.Input.Tables;

/// <summary>How to read tables, where the file alone cannot tell.</summary>
internal sealed record TableOptions(Terminal Terminal)
{
    /// <summary>In place of a column's name, says that there is none.</summary>
    public const string NoColumn = "none";

    public string? Sheet { get; init; }

    /// <summary>"dmy", "mdy" or "ymd".</summary>
    public string? DateOrder { get; init; }

    public char? DecimalMark { get; init; }

    public Encoding? Encoding { get; init; }

    public bool SkipBadRows { get; init; }

    /// <summary>Set where the user wants to see how the tables are read, and no answer.</summary>
    public TablePreview? Preview { get; init; }

    public static char ParseDecimalMark(OptionValue value) => value.Choice("point", "comma") == "point" ? '.' : ',';
}
