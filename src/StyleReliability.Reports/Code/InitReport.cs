using StyleReliability.Input.Files;
using StyleReliability.Input.Text;
using StyleReliability.Scanning.Setup;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>What setting up found and wrote, and the next step.</summary>
internal sealed class InitReport(InitResult result) : Report
{
    private const int WorthFixing = 3;

    private List<PlannedFile> Changed => result.Files.FindAll(file => file.Action != FileAction.Keep);

    public override void Write(string format, Stream stream, TextStyle style)
    {
        base.Write(format, stream, style);
        if (format == "text" && result.Request.IsDryRun)
            AtomicFile.WriteLines(
                stream,
                Changed
                    .SelectMany(file => $"\n--- {NameOf(file)}\n{file.Shown.TrimEnd()}".Split('\n'))
                    .Select(SafeText.Line)
            );
    }

    public override Map ToJson() =>
        new()
        {
            ["dryRun"] = result.Request.IsDryRun,
            ["passes"] = result.Passes,
            ["summary"] = ScanJson.Of(result.Scan.Totals),
            ["files"] = result.Files.Select(file => new Map
            {
                ["path"] = NameOf(file),
                ["action"] = KebabCase(file.Action),
            }),
            ["editorWarnings"] = result.EditorWarnings,
            ["nextSteps"] = Steps(),
        };

    public override Document ToDocument(Verbosity audience)
    {
        var scan = result.Scan;
        var places = scan.Places().Take(WorthFixing).Select(ScanDocument.Describe).ToList();
        var projects = scan.Projects.Count(project => project.Path is not null);
        var copies = scan.CrossFile?.Duplication is { } found
            ? $"; {found.Percent:0.#}% of the lines are in a copy"
            : "";
        return new("Setting up")
        {
            new Lead(Verdict(), result.Passes ? Tone.Good : Tone.Bad),
            ScanDocument.Headline(scan.Totals.Tally),
            $"{CountOf(scan.Totals.Files, "file")} in {CountOf(projects, "project")}{copies}.",
            result.Request.AddsAnalyzers
                ? $"With the analyzers, the editor will show {CountOf(result.EditorWarnings, "warning")}; "
                    + "it does not read the baseline."
                : null,
            new Bullets([.. ScanDocument.Caveats(scan)]),
            places.Count == 0 ? [] : new DocumentPart[] { new Heading("Most worth fixing"), new Bullets(places) },
            new Heading("Files"),
            new Bullets(result.Files.ConvertAll(file => $"{Verb(file.Action)} {NameOf(file)}")),
            new Heading("Next"),
            new Bullets(Steps()),
        };
    }

    private string NameOf(PlannedFile file) => Paths.Relative(result.Root, file.Path);

    private string Verdict() =>
        (result.Request.IsDryRun, Changed.Count, result.Passes) switch
        {
            (true, _, _) => "This is a dry run: nothing was written.",
            (_, _, false) => "The gate that was already set up fails today; 'stylerel scan' says why.",
            (_, 0, _) => "All is set up already, and nothing was changed.",
            _ => "The gate is set up, and passes today.",
        };

    private string Verb(FileAction action) =>
        (action, result.Request.IsDryRun) switch
        {
            (FileAction.Create, var isDry) => isDry ? "Would write" : "Wrote",
            (FileAction.Extend, var isDry) => isDry ? "Would add lines to" : "Added lines to",
            _ => "Kept",
        };

    private List<string> Steps()
    {
        if (result.Request.IsDryRun)
            return ["Run it again without --dry-run.", .. result.Advice];

        string[] commit = Changed.Count > 0 ? ["Commit these files."] : [];
        return [.. commit, .. result.Advice, "Run 'stylerel scan' after a change: it fails on new bad code."];
    }
}
