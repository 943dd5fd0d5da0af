using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using StyleReliability.Input.Text;

namespace StyleReliability.Input.Files;

/// <summary>
/// A JSON object. Its values are plain values, maps, and sequences, which are read only as they are written.
/// </summary>
internal sealed class Map : IEnumerable<Map.Entry>
{
    private readonly List<Entry> entries = [];

    public object? this[string name]
    {
        get => entries.Find(entry => entry.Name == name)?.Value;
        set => entries.Add(new(name, value));
    }

    public static Map Of<T>(IEnumerable<(string Name, T Value)> pairs) =>
        new Map().With(pairs.Select(pair => new Entry(pair.Name, pair.Value)));

    public Map With(IEnumerable<Entry>? more)
    {
        entries.AddRange(more ?? []);
        return this;
    }

    public IEnumerator<Entry> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal sealed record Entry(string Name, object? Value);
}

/// <summary>Writes JSON as a stream, with <c>null</c> for NaN and infinity.</summary>
internal static class Json
{
    private const int FlushBytes = 1 << 16;

    public static void Write(Stream stream, object value)
    {
        using (
            var writer = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            Write(writer, value);
        }

        stream.Write("\n"u8);
    }

    /// <summary>On one line, and safe inside a page's script element.</summary>
    public static string Compact(object? value)
    {
        var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(writer, value);
        return System.Text.Encoding.UTF8.GetString(stream.ToArray()).Replace("<", "\\u003C", StringComparison.Ordinal);
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        if (writer.BytesPending > FlushBytes)
            writer.Flush();
        if (value is Map map)
        {
            writer.WriteStartObject();
            foreach (var (name, inner) in map)
            {
                writer.WritePropertyName(SafeText.Line(name));
                Write(writer, inner);
            }

            writer.WriteEndObject();
        }
        else if (value is IEnumerable items and not string)
        {
            writer.WriteStartArray();
            foreach (var item in items)
                Write(writer, item);
            writer.WriteEndArray();
        }
        else
        {
            WritePlain(writer, value);
        }
    }

    private static void WritePlain(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            // A CI log acts on "##vso[" wherever it stands.
            case string text when text.Contains("##", StringComparison.Ordinal):
                var escaped = JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value;
                writer.WriteRawValue($"\"{escaped.Replace("#", "\\u0023", StringComparison.Ordinal)}\"");
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case int count:
                writer.WriteNumberValue(count);
                break;
            case decimal points:
                writer.WriteNumberValue((double)points);
                break;
            case double number when double.IsFinite(number):
                writer.WriteNumberValue(number == 0 ? 0 : number);
                break;
            case DateOnly day:
                writer.WriteStringValue($"{day:yyyy-MM-dd}");
                break;
            case null or double:
                writer.WriteNullValue();
                break;
            default:
                throw new ArgumentException($"{value.GetType()} has no JSON form.", nameof(value));
        }
    }
}
