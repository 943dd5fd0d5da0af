using System.Text;
using System.Text.Json;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A list of JSON objects as rows: one array, pages of arrays, one object a line, or the list inside a search result.
/// </summary>
internal sealed class JsonRows : RowSource
{
    private const long MostBytes = 512 * InputFile.Megabyte;
    private const int MostColumns = 2000;
    private const int LongestCell = 2000;

    private static readonly string[] ListNames = ["items", "issues", "bugs", "value"];
    private static readonly string[] LabelNames = ["name", "title", "login", "value"];

    private readonly OrderedDictionary<string, int> columns = [];
    private readonly List<Row> rows = [];

    public JsonRows(Stream stream, Encoding encoding, string name)
    {
        if (stream.Length > MostBytes)
            throw new InputException(
                $"JSON is read up to {MostBytes / InputFile.Megabyte} MB; export fewer fields, or CSV",
                name
            );
        var bytes = Utf8(stream, encoding);
        try
        {
            ReadAll(
                bytes.AsSpan(bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)
            );
        }
        catch (JsonException error)
        {
            throw new InputException(
                "the JSON is broken or cut short here; export it again",
                name,
                (int)(error.LineNumber ?? 0) + 1
            );
        }
    }

    public override bool IsHeaderFirst => true;

    public static bool Holds(Stream stream, Encoding encoding)
    {
        using var reader = InputFile.OpenText(stream, encoding);
        var start = new char[100];
        var text = string.Concat(start.Take(reader.ReadBlock(start)).Where(letter => !char.IsWhiteSpace(letter)));
        return text is ['[', '{' or '[' or ']', ..] or ['{', '"', ..];
    }

    public override IEnumerable<Row> Rows() =>
        rows.Count == 0
            ? []
            : rows.Select(row =>
                    row with
                    {
                        Cells = [.. row.Cells, .. Enumerable.Repeat("", columns.Count - row.Cells.Length)],
                    }
                )
                .Prepend(new(1, [.. columns.Keys]));

    private static byte[] Utf8(Stream stream, Encoding encoding)
    {
        using var reader = InputFile.OpenText(stream, encoding);
        if (encoding is not UTF8Encoding)
            return Encoding.UTF8.GetBytes(reader.ReadToEnd());
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.Array => string.Join(", ", value.EnumerateArray().Select(Text)),
            JsonValueKind.Object => LabelNames
                .Select(label => value.Find(label))
                .FirstOrDefault(label => label is not null)
                ?.ToString()
                ?? "yes",
            _ => value.ToString().Trim(),
        };

    private void ReadAll(ReadOnlySpan<byte> bytes)
    {
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions { AllowMultipleValues = true, AllowTrailingCommas = true }
        );
        var line = 1;
        var counted = 0;
        while (reader.Read())
        {
            if (reader.TokenType is JsonTokenType.StartArray or JsonTokenType.EndArray)
                continue;
            line += bytes[counted..(int)reader.TokenStartIndex].Count((byte)'\n');
            counted = (int)reader.TokenStartIndex;
            using var document = JsonDocument.ParseValue(ref reader);
            var list = ListNames
                .Select(key => document.RootElement.Find(key))
                .FirstOrDefault(found => found?.ValueKind == JsonValueKind.Array);
            foreach (var item in list?.EnumerateArray().ToList() ?? [document.RootElement])
                rows.Add(RowOf(item, line));
        }
    }

    private Row RowOf(JsonElement item, int line)
    {
        if (item.ValueKind != JsonValueKind.Object)
            return new(line, []) { Damage = "this item of the list is not an object" };
        var nested = item.Find("fields") is { ValueKind: JsonValueKind.Object } fields
            ? fields.EnumerateObject().ToList()
            : [];
        var properties = item.EnumerateObject().Concat(nested).ToList();
        foreach (var property in properties.Where(_ => columns.Count < MostColumns))
            columns.TryAdd(property.Name, columns.Count);
        var cells = Enumerable.Repeat("", columns.Count).ToArray();
        foreach (var property in properties.Where(property => columns.ContainsKey(property.Name)))
        {
            cells[columns[property.Name]] = Cut(Text(property.Value), LongestCell);
        }

        return new(line, cells);
    }
}
