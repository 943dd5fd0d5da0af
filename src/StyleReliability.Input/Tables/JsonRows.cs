using System.Text;
using System.Text.Json;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A list of JSON objects as rows: one array, pages of arrays, one object a line, or the list inside a search result.
/// </summary>
internal sealed class JsonRows : RecordRows
{
    private static readonly string[] ListNames = ["items", "issues", "bugs", "value"];
    private static readonly string[] LabelNames = ["name", "title", "login", "value"];

    public JsonRows(Stream stream, Encoding encoding, string name)
    {
        RequireSize(stream, MaxBytes, "JSON", name);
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

    public static bool CanRead(string opening) =>
        string.Concat(opening.Where(letter => !char.IsWhiteSpace(letter)).Take(2)) is "[{" or "[[" or "[]" or "{\"";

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
                AddItem(item, line);
        }
    }

    private void AddItem(JsonElement item, int line)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            AddDamaged(line, "this item of the list is not an object");
            return;
        }

        var properties = item.EnumerateObject().ToList();
        if (item.Find("fields") is { ValueKind: JsonValueKind.Object } fields)
            properties.AddRange(fields.EnumerateObject());
        Add(line, properties.ConvertAll(property => (property.Name, Text(property.Value))));
    }
}
