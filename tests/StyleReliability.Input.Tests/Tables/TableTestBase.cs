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

    internal static TableHints Hints => new(new NameSet("Key", "Title", "Created"));

    internal Table Open(string text, TableOptions options = null) =>
        new(Files.Write("log", text), Hints, options ?? Defaults);

    /// <summary>Each row of data, with a bar between its cells.</summary>
    protected string[] Read(string text)
    {
        using var table = Open(text);
        return [.. table.Rows().Select(row => string.Join('|', row.Cells))];
    }

    /// <summary>What a table that has been opened says of itself.</summary>
    internal T Ask<T>(string text, Func<Table, T> question, TableOptions options = null)
    {
        using var table = Open(text, options);
        return question(table);
    }

    protected string HeaderOf(string text) => Ask(text, table => string.Join('|', table.Header));

    protected int[] LinesOf(string text) => Ask(text, table => table.Rows().Select(row => row.Line).ToArray());

    protected void AssertRefused(string message, string text) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);
}
