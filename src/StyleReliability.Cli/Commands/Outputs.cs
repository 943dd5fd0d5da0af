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
    private readonly List<Destination> destinations;

    public Outputs(string[] formats, string? format, string[] files, string[] inputs)
    {
        this.formats = formats;
        this.inputs = inputs;
        destinations = [.. files.Select(file => DestinationOf(file, files.Length == 1 ? format : null))];
        var isFormatTaken = files.Length == 1 && destinations[0].Format == format;
        if (files.Length == 0 || (format is not null && !isFormatTaken))
            destinations.Add(new(format ?? "text", StandardOutput));
        if (
            destinations.DistinctBy(destination => OverwriteGuard.Identify(destination.Path)).Count()
            < destinations.Count
        )
            throw new InputException("two outputs go to the same place; give each its own");
    }

    public IEnumerable<string> Files =>
        destinations.Select(destination => destination.Path).Where(path => path != StandardOutput);

    /// <summary>For a file that the run writes besides its reports.</summary>
    public void CheckDataFile(string path)
    {
        var file = OverwriteGuard.Identify(path);
        if (inputs.Select(OverwriteGuard.Identify).Contains(file))
            throw OverwriteGuard.WouldBeLost(path);
        if (Files.Select(OverwriteGuard.Identify).Contains(file))
            throw new InputException("two outputs go to the same place; give each its own");
        ProtectedFiles.CheckReport(path);
    }

    public void Write(Report report, bool details, Terminal terminal)
    {
        terminal.EndProgress();
        foreach (var (format, path) in destinations)
        {
            if (path == StandardOutput)
                terminal.WriteOutput(stream => report.Write(format, stream, new(details, terminal.HasColour)));
            else
                AtomicFile.Write(path, stream => report.Write(format, stream, new(details, Colour: false)));
        }

        // Whoever reads the log must still see the answer, and why a gate failed.
        if (destinations.Exists(destination => destination is { Path: StandardOutput, Format: "text" or "markdown" }))
            return;
        foreach (var note in report.Notes)
            terminal.WriteNote(note);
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

    private Destination DestinationOf(string file, string? format)
    {
        var parts = file.Split('=', 2);
        var namesFormat = parts.Length == 2 && formats.Contains(parts[0]);
        var destination = namesFormat
            ? new Destination(parts[0], parts[1])
            : new(format is not null && !Contradicts(format, Implied(file)) ? format : Implied(file), file);
        if (!formats.Contains(destination.Format))
            throw new InputException(
                $"this command cannot write {destination.Format}; use {Join(formats, "or")}",
                file
            );
        if (destination.Path == StandardOutput)
            return destination;
        if (inputs.Select(Paths.Full).Contains(Paths.Full(destination.Path)))
            throw OverwriteGuard.WouldBeLost(file);

        ProtectedFiles.CheckReport(destination.Path);
        return destination;
    }

    private sealed record Destination(string Format, string Path);
}
