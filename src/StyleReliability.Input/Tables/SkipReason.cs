namespace StyleReliability.Input.Tables;

/// <summary>Why a row of a table is no data.</summary>
/// <param name="Rows">As it follows a number of rows.</param>
/// <param name="Note">What to say with its line, where a user might take the row for data.</param>
internal sealed record SkipReason(string Rows, string? Note = null)
{
    public static readonly SkipReason AboveHeader = new("rows above the header", "it stands above the header");
    public static readonly SkipReason Header = new("rows with the header again");
    public static readonly SkipReason Totals = new("rows of totals");
    public static readonly SkipReason LabelledTotals = Totals with { Note = "it holds totals" };
    public static readonly SkipReason Example = new("rows of examples", "it is a template's example");
    public static readonly SkipReason Imprint = new("rows of remarks", "it says how the export was made");
    public static readonly SkipReason Footer = Imprint with { Note = "it is a remark under the table" };
}
