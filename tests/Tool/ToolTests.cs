using System.Text;
using System.Text.Json.Nodes;
using StyleReliability.Cli.Commands;
using StyleReliability.Input;

namespace StyleReliability.Common;

/// <summary>Runs the tool in this process, on files in a folder of the test's own.</summary>
public abstract class ToolTests : IDisposable
{
    protected ToolTests() =>
        System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System
            .Globalization
            .CultureInfo
            .InvariantCulture;

    internal Scratch Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static Ran Run(params string[] arguments) => Piped("", arguments);

    internal static Ran Piped(string input, params string[] arguments)
    {
        var output = new MemoryStream();
        var error = new MemoryStream();
        var exitCode = 0;
        DeepStack
            .Start(() =>
                exitCode = Dispatcher.Run(
                    arguments,
                    new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error)
                )
            )
            .Join();
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>The words of a command line, with each that names one of the test's files as its full path.</summary>
    protected string[] Words(string line) =>
        [
            .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => Path.Exists(Files[word]) ? Files[word] : word),
        ];

    /// <summary>Runs the tool as a process of its own, for what depends on the current folder.</summary>
    internal Ran RunInFolder(params string[] arguments) =>
        Files.Run("dotnet", [typeof(Dispatcher).Assembly.Location, .. arguments]);

    protected static JsonNode Json(params string[] arguments) => Run([.. arguments, "--format", "json"]).Json;

    protected static string[] Texts(JsonNode list, string name) =>
        [.. list.AsArray().Select(item => item[name]?.ToString())];

    protected static string[] Rules(JsonNode scan) =>
        [.. scan["files"].AsArray().SelectMany(file => Texts(file["findings"], "rule"))];

    protected static void Refuses(string message, params string[] arguments)
    {
        var ran = Run(arguments);
        Assert.Contains(message, ran.Error);
        Assert.Equal((2, "", 1), (ran.ExitCode, ran.Output, ran.Error.Count('\n')));
    }

    protected static string Swallowing(string type, string method = "M") =>
        $"class {type}\n{{\n    void {method}()\n    {{\n        try {{ Run(); }}\n        catch {{ }}\n    }}\n}}\n";
}
