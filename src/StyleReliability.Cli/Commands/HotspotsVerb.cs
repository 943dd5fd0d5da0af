using StyleReliability.Cli.Files;
using StyleReliability.Cli.History;
using StyleReliability.Cli.Reports.Code;
using StyleReliability.Cli.Sources;

namespace StyleReliability.Cli.Commands;

internal sealed class HotspotsVerb()
    : Verb(
        "hotspots",
        "Rank files by where the next fixes will land, from their size and git history.",
        "hotspots --top 20 --backtest"
    )
{
    public override Flag Operand => new("PATH", "A folder in a git repository (default: this folder)");

    public override IReadOnlyList<string> Formats => ["text", "json", "csv", "html"];

    public override IReadOnlyList<Flag> Flags =>
        [
            new("--top N", "How many files to list, or 0 for all (default 10)"),
            new("--as-of GITREF", "Rank the files as they were at this commit"),
            new("--backtest", "Show how well the ranking would have done on this history"),
            ScanVerb.Exclude,
        ];

    public override Outcome Run(Arguments arguments)
    {
        var path = arguments.Operands.FirstOrDefault(".");
        var top = arguments.Count("--top") ?? 10;
        if (!Path.Exists(path))
            throw new InputException("there is no such folder; check the path", path);
        var git = Git.Around(path, "hotspots");
        var options = new ScanOptions(arguments.Terminal) { Excludes = arguments.All("--exclude") };
        var commit = git.Commit(arguments.Text("--as-of") ?? "HEAD");
        var hotspots = new Hotspots(git, Paths.FolderOf(Paths.Full(path)), options);
        var files = arguments.Has("--as-of") ? hotspots.FilesAt(commit) : Scanner.Run([path], options).Files;
        if (files.Count == 0)
            throw new InputException("there was no C# code here at that commit; name a later one", path);
        return new(
            new HotspotsReport(
                hotspots.Rank(files, commit),
                top == 0 ? files.Count : top,
                Hotspots.DayOf(hotspots.TimeOf(commit))
            )
            {
                Backtest = arguments.Has("--backtest") ? hotspots.Backtest(commit) : null,
                Warning = git.IsShallow
                    ? "This clone is shallow, so changes and fixes are missing; run 'git fetch --unshallow'."
                    : null,
            }
        );
    }
}
