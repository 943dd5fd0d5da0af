using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Reports;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Cli.Commands;

/// <summary>Where a report goes, and in which formats. It is checked before any work is done.</summary>
internal sealed class Outputs
{
    private const string StandardOutput = "-";

    private readonly string[] formats;
    private readonly string[] inputs;
    private readonly List<Target> targets;

    public Outputs(string[] formats, string? format, string[] files, string[] inputs)
    {
        this.formats = formats;
        this.inputs = inputs;
        targets = [.. files.Select(file => TargetOf(file, files.Length == 1 ? format : null))];
        var isFormatTaken = files.Length == 1 && targets[0].Format == format;
        if (files.Length == 0 || (format is not null && !isFormatTaken))
            targets.Add(new(format ?? "text", StandardOutput));
        if (targets.DistinctBy(target => target.Path).Count() < targets.Count)
            throw new InputException("two outputs go to the same place; give each its own");
    }

    public void Write(Report report, bool details, Terminal terminal)
    {
        terminal.EndProgress();
        foreach (var (format, path) in targets)
        {
            if (path == StandardOutput)
                report.Write(format, terminal.Output, new(details, terminal.HasColour));
            else
                AtomicFile.Write(path, stream => report.Write(format, stream, new(details, Colour: false)));
        }

        // Whoever reads the log must still see the answer, and why a gate failed.
        if (targets.Exists(target => target is { Path: StandardOutput, Format: "text" or "markdown" }))
            return;
        foreach (var remark in report.Notes)
            terminal.WriteNote(remark);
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

    // SARIF and GitLab's report are JSON, and an unknown extension says nothing.
    private bool Contradicts(string format, string implied) =>
        implied != "text" && formats.Contains(implied) && (implied, format) is not ("json", "sarif" or "gitlab");

    private Target TargetOf(string file, string? format)
    {
        var parts = file.Split('=', 2);
        var namesFormat = parts.Length == 2 && formats.Contains(parts[0]);
        var target = namesFormat
            ? new Target(parts[0], parts[1])
            : new(format is not null && !Contradicts(format, Implied(file)) ? format : Implied(file), file);
        if (!formats.Contains(target.Format))
            throw new InputException($"this command cannot write {target.Format}; use {Join(formats, "or")}", file);
        if (target.Path != StandardOutput && inputs.Select(Paths.Full).Contains(Paths.Full(target.Path)))
        {
            throw new InputException(
                "this is also an input, which would be lost; choose another name for the output",
                file
            );
        }

        return target;
    }

    private sealed record Target(string Format, string Path);
}
