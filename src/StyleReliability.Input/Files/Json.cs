using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using StyleReliability.Input.Text;

namespace StyleReliability.Input.Files;

/// <summary>Writes records as JSON that is safe in a CI log, with <c>null</c> for NaN and infinity.</summary>
/// <param name="contracts">The records, as a source-generated context describes them.</param>
internal sealed class Json(IJsonTypeInfoResolver contracts)
{
    private readonly JsonSerializerOptions compact = CreateOptions(contracts, isIndented: false);

    public JsonSerializerOptions Options { get; } = CreateOptions(contracts, isIndented: true);

    /// <summary>Sequences are read only as they are written, so a large report is never whole in memory.</summary>
    public void Write(Stream stream, object value)
    {
        JsonSerializer.Serialize(stream, value, value.GetType(), Options);
        stream.Write("\n"u8);
    }

    /// <summary>On one line, and safe inside a page's script element.</summary>
    public string Compact<T>(T value) =>
        JsonSerializer.Serialize(value, compact).Replace("<", "\\u003C", StringComparison.Ordinal);

    private static JsonSerializerOptions CreateOptions(IJsonTypeInfoResolver contracts, bool isIndented) =>
        new()
        {
            TypeInfoResolver = contracts,
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            WriteIndented = isIndented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters =
            {
                new TextConverter(),
                new FiniteConverter(),
                new PointsConverter(),
                new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            },
        };

    private abstract class WriteOnlyConverter<T> : JsonConverter<T>
    {
        public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();
    }

    // A CI log acts on "##vso[" wherever it stands.
    private sealed class TextConverter : WriteOnlyConverter<string>
    {
        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options)
        {
            if (!value.Contains("##", StringComparison.Ordinal))
            {
                writer.WriteStringValue(value);
                return;
            }

            var escaped = JsonEncodedText.Encode(value, options.Encoder).Value;
            writer.WriteRawValue($"\"{escaped.Replace("#", "\\u0023", StringComparison.Ordinal)}\"");
        }

        public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WritePropertyName(SafeText.Line(value));
    }

    private sealed class FiniteConverter : WriteOnlyConverter<double>
    {
        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            // The comparison turns −0 into 0.
            if (double.IsFinite(value))
                writer.WriteNumberValue(value == 0 ? 0 : value);
            else
                writer.WriteNullValue();
        }
    }

    // A decimal would keep the trailing zeros of its arithmetic.
    private sealed class PointsConverter : WriteOnlyConverter<decimal>
    {
        public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
            writer.WriteNumberValue((double)value);
    }
}
