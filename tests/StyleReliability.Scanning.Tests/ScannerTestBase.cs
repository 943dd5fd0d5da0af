using System.Globalization;
using System.Runtime.ExceptionServices;
using StyleReliability.Input;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Tests;

/// <summary>Calls the scanner directly, on files in a folder of the test's own.</summary>
public abstract class ScannerTestBase : IDisposable
{
    protected ScannerTestBase() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

    internal static ScanOptions Defaults => new(new Terminal(() => Stream.Null, Stream.Null, Stream.Null));

    internal Scratch Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Scans on a deep stack, as the tool does, since the parser recurses.</summary>
    internal static Scan ScanPath(string path, ScanOptions options = null)
    {
        Scan scan = null;
        ExceptionDispatchInfo failure = null;
        void Work()
        {
            try
            {
                scan = Scanner.Run([path], options ?? Defaults);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }

        DeepStack.Start(Work).Join();
        failure?.Throw();
        return scan;
    }

    internal static string[] PathsOf(Scan scan) => [.. scan.Files.Select(file => file.Path)];

    internal static string[] RulesOf(Scan scan) => [.. scan.Findings.Select(found => found.Finding.Rule)];

    internal static string[] ProcedureNamesOf(ScannedFile file) =>
        [.. file.Measure.Procedures.Select(procedure => procedure.Name)];

    /// <summary>Two statements, and one finding of SR2008 that costs 1 point of structure.</summary>
    protected static string ClassWithEmptyCatch(string type, string method = "M") =>
        $$"""
            class {{type}}
            {
                void {{method}}()
                {
                    try { Run(); }
                    catch { }
                }
            }

            """;

    protected static void AssertRefused(string message, Func<object> read) =>
        Assert.Contains(message, Assert.Throws<InputException>(read).Message);

    internal Scan ScanFolder(ScanOptions options = null) => ScanPath(Files.Folder, options);

    internal ScannedFile ScanFile(string name, string text, ScanOptions options = null) =>
        Assert.Single(ScanPath(Files.Write(name, text), options).Files);
}
