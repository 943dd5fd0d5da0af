using StyleReliability.Cli.Files;

namespace StyleReliability.Cli.Commands;

/// <summary>Where a report goes, and in which formats. It is checked before any work is done.</summary>
internal sealed class Outputs
{
    private static readonly string[] FileOptions =
    [
        "--effort",
        "--stryker",
        "--import",
        "--baseline",
        "--write-baseline",
    ];

    private readonly Arguments arguments;
    private readonly IReadOnlyList<string> formats;
    private readonly List<Target> targets = [];

    public Outputs(Arguments arguments, IReadOnlyList<string> formats)
    {
        this.arguments = arguments;
        this.formats = formats;
        var format = arguments.Choice("--format", formats);
        var files = arguments.All("--output");
        foreach (var file in files)
            targets.Add(TargetOf(file, files.Length == 1 ? format : null));
        if (files.Length == 0 || (format is not null && (files.Length > 1 || targets[0].Format != format)))
            targets.Add(new(format ?? "text", "-"));
        if (targets.DistinctBy(target => target.Path).Count() < targets.Count)
            throw new InputException("two outputs go to the same place; give each its own");
    }

    public static Flag[] Flags(IReadOnlyList<string> formats) =>
        [
            new("--format NAME", Join(formats, "or")),
            new(
                "--output FILE",
                "Write to a file, in the format of its extension. Repeat it for several; FORMAT=FILE names the format",
                Takes.Repeated
            ),
        ];

    public void Write(Report report)
    {
        var terminal = arguments.Terminal;
        terminal.EndProgress();
        foreach (var (format, path) in targets)
        {
            var style = new TextStyle(arguments.Has("--details"), Colour: path == "-" && terminal.HasColour);
            if (path == "-")
                report.Write(format, terminal.Output, style);
            else
                WholeFile.Write(path, stream => report.Write(format, stream, style));
        }

        // Whoever reads the log must still see the answer, and why a gate failed.
        if (targets.Exists(target => target is { Path: "-", Format: "text" or "markdown" }))
            return;
        foreach (var remark in report.Remarks)
            terminal.Say(remark);
    }

    private Target TargetOf(string file, string? format)
    {
        var target =
            file.Split('=', 2) is [var prefix, var rest] && formats.Contains(prefix)
                ? new Target(prefix, rest)
                : new(format ?? Implied(file), file);
        if (!formats.Contains(target.Format))
            throw new InputException($"this command cannot write {target.Format}; use {Join(formats, "or")}", file);
        string[] inputs = [.. arguments.Operands, .. FileOptions.SelectMany(arguments.All)];
        var clashes = target.Path != "-" && Array.Exists(inputs, input => Paths.Full(input) == Paths.Full(target.Path));
        return clashes
            ? throw new InputException(
                "this is also an input, which would be lost; choose another name for the output",
                file
            )
            : target;
    }

    private static string Implied(string file) =>
        Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".json" when Paths.HasExtension(file, ".sarif.json") => "sarif",
            ".json" => "json",
            ".sarif" => "sarif",
            ".html" or ".htm" => "html",
            ".md" or ".markdown" => "markdown",
            ".csv" => "csv",
            _ => "text",
        };

    private sealed record Target(string Format, string Path);
}
