using System.Globalization;
using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

/// <summary>Reads a text as a table whose known columns are Key, Title and Created.</summary>
public abstract class TableTestBase : IDisposable
{
    protected TableTestBase() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

    internal static TableOptions Defaults => new(new Terminal(() => Stream.Null, Stream.Null, Stream.Null));

    internal Scratch Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    internal Table Open(string text) =>
        new(Files.Write("log", text), new TableHints(new NameSet("Key", "Title", "Created")), Defaults);

    /// <summary>Each row of data, with a bar between its cells.</summary>
    protected string[] Read(string text)
    {
        using var table = Open(text);
        return [.. table.Rows().Select(row => string.Join('|', row.Cells))];
    }

    protected void AssertRefused(string message, string text) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);
}
