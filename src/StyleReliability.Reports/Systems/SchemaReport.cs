using StyleReliability.Input.Files;

namespace StyleReliability.Reports.Systems;

/// <summary>The JSON Schema of a model file, whatever the format.</summary>
internal sealed class SchemaReport : Report
{
    public override void Write(string format, Stream stream, TextStyle style) =>
        AtomicFile.WriteLines(stream, [EmbeddedText.Read(typeof(SchemaReport), "system.schema.json").TrimEnd()]);
}
