using System.Text;
using System.Xml;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// The XML export of Jira, Bugzilla or Redmine. A DTD is passed over, so no entity is ever expanded or fetched.
/// </summary>
internal sealed class XmlRows : RecordRows
{
    // By the name of the root: that of a record.
    private static readonly Dictionary<string, string> RecordNames = new()
    {
        ["rss"] = "item",
        ["bugzilla"] = "bug",
        ["issues"] = "issue",
    };

    private readonly string name;

    public XmlRows(Stream stream, Encoding encoding, string name)
    {
        this.name = name;
        RequireSize(stream, MaxBytes, "XML", name);
        using var text = InputFile.OpenText(stream, encoding);
        while (char.IsWhiteSpace((char)text.Peek()))
            text.Read();

        using var reader = XmlReader.Create(
            text,
            new()
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                CheckCharacters = false,
            }
        );
        try
        {
            ReadAll(reader);
        }
        catch (XmlException error)
        {
            throw new InputException(
                "the XML is broken or cut short here, or needs a DTD, which is never read; export it again",
                name,
                error.LineNumber
            );
        }
    }

    public static bool CanRead(string opening) =>
        opening.StartsWith("<?xml", StringComparison.Ordinal)
        || opening.StartsWith("<!", StringComparison.Ordinal)
        || RecordNames.Keys.Any(root => opening.StartsWith($"<{root}", StringComparison.Ordinal));

    // Its text, or the texts inside it as a list. Redmine keeps a value in an attribute.
    private static string TextOf(XmlReader reader)
    {
        var text = new StringBuilder(reader.GetAttribute("name") is { } named && reader.IsEmptyElement ? named : "");
        var depth = reader.Depth;
        var isOpen = !reader.IsEmptyElement;
        while (isOpen && reader.Read() && reader.Depth > depth)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && text.Length < MaxCellLength)
                text.Append(text.Length > 0 ? ", " : "").Append(reader.Value.Trim());
        }

        return text.ToString();
    }

    private void ReadAll(XmlReader reader)
    {
        reader.MoveToContent();
        var root = reader.LocalName;
        if (!RecordNames.TryGetValue(root, out var record))
            throw new InputException(
                $"XML that starts with <{root}> is no export of Jira, Bugzilla or Redmine; save it as CSV or .xlsx",
                name
            );

        AddPage(reader.GetAttribute("total_count"));
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            if (reader.LocalName == record)
                ReadRecord(reader, isJira: root == "rss");
            else if (reader.LocalName == "issue")
                AddPage(reader.GetAttribute("total"));
        }
    }

    private void AddPage(string? statedTotal)
    {
        if (int.TryParse(statedTotal, out var total))
            Pages.Add(new(total, HasNext: false));
    }

    private void ReadRecord(XmlReader reader, bool isJira)
    {
        var line = ((IXmlLineInfo)reader).LineNumber;
        var fields = new OrderedDictionary<string, string>();
        var depth = reader.Depth;
        var isOpen = !reader.IsEmptyElement;
        while (isOpen && reader.Read() && reader.Depth > depth)
        {
            if (reader.NodeType != XmlNodeType.Element)
                continue;

            // Jira's other exports call the field so.
            var field = isJira && reader.LocalName == "type" ? "issuetype" : reader.LocalName;
            var text = TextOf(reader);
            fields[field] = fields.TryGetValue(field, out var earlier)
                ? Truncate($"{earlier}, {text}", MaxCellLength)
                : text;
        }

        Add(line, [.. fields.Select(field => (field.Key, field.Value))]);
    }
}
