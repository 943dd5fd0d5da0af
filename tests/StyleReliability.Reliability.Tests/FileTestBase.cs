using System.Globalization;
using StyleReliability.Input;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Tests;

/// <summary>Calls a reader or a calculation directly, on files in a folder of the test's own.</summary>
public abstract class FileTestBase : IDisposable
{
    protected const double Confidence = 0.9;

    protected FileTestBase() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

    internal static Terminal SilentTerminal => new(() => Stream.Null, Stream.Null, Stream.Null);

    internal static TableOptions DefaultTable => new(SilentTerminal);

    internal Scratch Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static void AssertRefused(string message, Func<object> read) =>
        Assert.Contains(message, Assert.Throws<InputException>(read).Message);
}
