using StyleReliability.Gating;
using StyleReliability.Input.Files;
using StyleReliability.Input.Text;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning.Setup;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>What setting up found and wrote, and the next step.</summary>
internal sealed class InitReport(InitResult result, Judgement judgement) : Report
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

    public override InitJson ToJson() =>
        new(
            result.Request.IsDryRun,
            judgement.Passed,
            TotalsJson.From(result.Scan.Totals.All),
            result.Files.Select(file => new PlannedFileJson(NameOf(file), file.Action)),
            result.EditorWarnings,
            Steps()
        );

    public override Document ToDocument(Verbosity verbosity)
    {
        var scan = result.Scan;
        var places = new PlacesSection(scan)
            .MostWorthFixing()
            .Take(WorthFixing)
            .Select(place => place.ToString())
            .ToList();
        var projects = scan.Totals.Projects.Count(project => project.Path is not null);
        var copies = scan.CrossFile.Duplication is { } found
            ? $"; {found.Percent:0.#}% of the lines are in a copy"
            : "";
        return new("Setting up")
        {
            new Lead(Verdict(), judgement.Passed ? Tone.Good : Tone.Bad),
            CodeScale.Ratings.Headline(scan.Totals.All),
            RatingWording.Scale,
            $"{CountOf(scan.Totals.All.Files, "file")} in {CountOf(projects, "project")}{copies}.",
            result.Request.AddsAnalyzers
                ? $"With the analyzers, the editor will show {CountOf(result.EditorWarnings, "warning")}. "
                    + "What the baseline accepts is a hint there, and stays out of the build."
                : null,
            new Bullets([.. GateWording.Caveats(scan, judgement)]),
            places.Count == 0 ? [] : new DocumentPart[] { new Heading("Most worth fixing"), new Bullets(places) },
            new Heading("Files"),
            new Bullets(result.Files.ConvertAll(file => $"{Verb(file.Action)} {NameOf(file)}")),
            new Heading("Next"),
            new Bullets(Steps()),
        };
    }

    private string NameOf(PlannedFile file) => Paths.Relative(result.Root, file.Path);

    private string Verdict() =>
        (result.Request.IsDryRun, Changed.Count, judgement.Passed) switch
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
