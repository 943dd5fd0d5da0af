using System.Text;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace StyleReliability.Input.Tables;

/// <summary>
/// Gathers the tables of a page from its tokens. No tree is built, so the time is linear however it nests.
/// </summary>
internal static class HtmlTables
{
    private const int MaxCellLength = 2000;
    private const int MaxRowCells = 2000;

    public static List<HtmlTable> Parse(string page, string name)
    {
        var tables = new List<HtmlTable>();
        var open = new Stack<HtmlTable>();
        using var source = new TextSource(page);
        foreach (var token in WithoutScripts(source))
        {
            if (token is { Type: HtmlTokenType.StartTag, Name: "table" })
            {
                open.Push(new(name));
                tables.Add(open.Peek());
            }
            else if (token is { Type: HtmlTokenType.EndTag, Name: "table" } && open.TryPop(out var ended))
                ended.Close();
            else if (open.TryPeek(out var table))
                table.Take(token);
        }

        foreach (var table in open)
            table.EndRow();
        return tables;
    }

    private static IEnumerable<HtmlToken> WithoutScripts(TextSource source)
    {
        using var tokenizer = new HtmlTokenizer(source, AngleSharp.Html.HtmlEntityProvider.ResolverExtended);
        var isScript = false;
        while (tokenizer.Get() is { Type: not HtmlTokenType.EndOfFile } token)
        {
            if (token.Type is HtmlTokenType.StartTag or HtmlTokenType.EndTag)
                isScript = token is { Type: HtmlTokenType.StartTag, Name: "script" or "style" };
            if (isScript && token.Type == HtmlTokenType.StartTag)
                tokenizer.State = HtmlParseMode.Rawtext;
            if (!isScript)
                yield return token;
        }
    }

    /// <summary>A table while it is read. A new row or cell ends the one before, as in a browser.</summary>
    internal sealed class HtmlTable(string name)
    {
        private readonly List<string> cells = [];
        private readonly StringBuilder text = new();
        private string picture = "";
        private int span;
        private int line;

        public List<Row> Rows { get; } = [];

        public bool IsClosed { get; private set; }

        public void Take(HtmlToken token)
        {
            if (token is HtmlTagToken tag)
                TakeTag(tag);
            else if (token.Type == HtmlTokenType.Character && span > 0 && text.Length < MaxCellLength)
                text.Append(token.Data.AsSpan().IsWhiteSpace() ? " " : token.Data);
        }

        public void Close()
        {
            EndRow();
            IsClosed = true;
        }

        public void EndRow()
        {
            EndCell();
            if (cells.Exists(cell => cell.Length > 0))
                Rows.Add(new(line, [.. cells]));
            cells.Clear();
        }

        private void TakeTag(HtmlTagToken tag)
        {
            switch (tag.Name)
            {
                case "tr":
                    EndRow();
                    break;
                case "td" or "th" when tag.Type == HtmlTokenType.StartTag:
                    BeginCell(tag);
                    break;
                case "td" or "th":
                    EndCell();
                    break;
                case "img":
                    picture = tag.GetAttribute("alt");
                    break;
                case "br" or "p" or "div" or "li" when span > 0:
                    text.Append(' ');
                    break;
            }
        }

        private void BeginCell(HtmlTagToken tag)
        {
            EndCell();
            if (cells.Count == 0)
                line = tag.Position.Line;
            span = int.TryParse(tag.GetAttribute("colspan"), out var columns) ? Math.Clamp(columns, 1, MaxRowCells) : 1;
            if (cells.Count + span > MaxRowCells)
                throw new InputException(
                    $"a row is over the limit of {MaxRowCells:N0} cells; export fewer fields",
                    name,
                    line
                );
        }

        // Jira may show a type or a priority as nothing but its icon.
        private void EndCell()
        {
            if (span > 0)
            {
                var words = text.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
                cells.Add(words.Length > 0 ? string.Join(' ', words) : picture.Trim());
                cells.AddRange(Enumerable.Repeat("", span - 1));
            }

            text.Clear();
            picture = "";
            span = 0;
        }
    }
}
