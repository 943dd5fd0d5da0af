using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

/// <summary>Reads a text as a table whose known columns are Key, Title and Created.</summary>
public abstract class TableTests : ToolTests
{
    internal Table Open(string text) =>
        new(Files.Write("log", text), new(new("Key", "Title", "Created")), new(new(null, Stream.Null, Stream.Null)));

    protected string[] Read(string text)
    {
        using var table = Open(text);
        return [.. table.Rows().Select(row => string.Join('|', row.Cells))];
    }
}
