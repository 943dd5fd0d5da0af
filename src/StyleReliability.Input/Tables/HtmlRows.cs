using System.Text;
using System.Text.RegularExpressions;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>The best table of a web page. Jira's HTML export is one, and so is its ".xls".</summary>
internal sealed partial class HtmlRows : RowSource
{
    private const long MaxBytes = 256 * InputFile.Megabyte;

    private readonly List<Row> rows;

    public HtmlRows(Stream stream, Encoding encoding, string name, TableHints hints)
    {
        RequireSize(stream, MaxBytes, "HTML", name);
        using var reader = InputFile.OpenText(stream, encoding);
        var best = HtmlTables
            .Parse(reader.ReadToEnd(), name)
            .MaxBy(table => (hints.Score("", Start(table.Rows)), table.Rows.Count));
        if (best is null)
            throw new InputException(
                "this web page has no table, and may be a page to sign in; export the list again",
                name
            );
        if (!best.IsClosed)
            throw new InputException("the page ends inside its table, so it is cut short; export it again", name);
        rows = best.Rows;
    }

    public static bool CanRead(string opening) => opening.StartsWith('<') && PageTag().IsMatch(opening);

    public override IEnumerable<Row> Rows() => rows;

    [GeneratedRegex(
        @"\A(<\?.*?\?>|<!--.*?-->|\s)*<(!doctype html|html|head|meta|style|body|div|table)[\s>]",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex PageTag();
}
