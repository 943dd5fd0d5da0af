using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A list of JSON objects as rows: one array, pages of arrays, one object a line, or the list inside a search result.
/// </summary>
internal sealed class JsonRows : RecordRows
{
    public JsonRows(Stream stream, Encoding encoding, string name)
    {
        RequireSize(stream, MaxBytes, "JSON", name);
        var bytes = ReadAsUtf8(stream, encoding);
        JsonStrings.MendSurrogates(bytes);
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

    private static byte[] ReadAsUtf8(Stream stream, Encoding encoding)
    {
        using var reader = InputFile.OpenText(stream, encoding);
        if (encoding is not UTF8Encoding)
            return Encoding.UTF8.GetBytes(reader.ReadToEnd());
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Utf8.IsValid(bytes) ? bytes : Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes));
    }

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
            var isWholeFile =
                reader.CurrentDepth == 0 && Pages.Count + Count == 0 && IsBlank(bytes[(int)reader.BytesConsumed..]);
            if (JsonList.Find(document.RootElement, isWholeFile) is { } list)
                AddPage(list, line);
            else
                AddItem(document.RootElement, line);
        }
    }

    private static bool IsBlank(ReadOnlySpan<byte> bytes) => !bytes.ContainsAnyExcept(" \t\r\n"u8);

    private void AddPage(JsonList list, int line)
    {
        Pages.Add(list.Page);
        foreach (var item in list.Items.EnumerateArray())
            AddItem(item, line);
    }

    private void AddItem(JsonElement item, int line)
    {
        if (item.ValueKind == JsonValueKind.Object)
            Add(line, JsonFields.Flatten(item));
        else
            AddDamaged(line, "this item of the list is not an object");
    }
}
