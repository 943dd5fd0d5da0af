using StyleReliability.Input.Files;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>Finds the scanned files that a report means, whichever machine wrote it.</summary>
internal sealed class PathMatcher(IEnumerable<ScannedFile> files)
{
    private readonly ILookup<string, ScannedFile> byName = files.ToLookup(
        file => Path.GetFileName(file.FullPath),
        StringComparer.OrdinalIgnoreCase
    );

    public IEnumerable<(ScannedFile File, Hits Hits)> Match(CoverageReport report)
    {
        var matches = report
            .Files.Select(pair => Best(Spellings(pair.Key, report.Roots), pair.Value))
            .OfType<Candidate>()
            .ToList();

        // Of two paths that end alike, the one that shares more is meant, and then the one under the usual root.
        var votes = matches.CountBy(match => match.Root).ToDictionary();
        foreach (var same in matches.GroupBy(match => match.File.Path))
        {
            var best = same.Max(match => (match.Shared, votes[match.Root]));
            foreach (var match in same.Where(match => (match.Shared, votes[match.Root]) == best))
                yield return (match.File, match.Hits);
        }
    }

    /// <summary>One spelling for the paths that reports from one machine give a file.</summary>
    public static string Plain(string path, List<string> roots) => string.Join('/', PartsOf(Spellings(path, roots)[0]));

    private static string[] PartsOf(string path)
    {
        var parts = new List<string>();
        foreach (var part in path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(part => part != "."))
        {
            if (part != "..")
                parts.Add(part);
            else if (parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
        }

        return [.. parts];
    }

    private static bool IsRooted(string path) => path is ['/' or '\\', ..] or [_, ':', ..];

    private static List<string> Spellings(string path, List<string> roots) =>
        IsRooted(path) || roots.Count == 0
            ? [path]
            : roots.ConvertAll(root => root is "" or "." ? path : $"{root}/{path}");

    private static Candidate? Compare(string path, ScannedFile file, Hits hits)
    {
        var theirs = PartsOf(path);
        var ours = PartsOf(file.FullPath);
        var pairs = theirs
            .Reverse()
            .Zip(ours.Reverse())
            .TakeWhile(pair => pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase))
            .ToList();
        var shared = pairs.Count;

        // It must be the whole of their path, or of ours from the scanned folder or the project's.
        var inProject = file.Source.Project.Path is { } project
            ? PartsOf(Path.GetRelativePath(Path.GetDirectoryName(project)!, file.FullPath)).Length + 1
            : int.MaxValue;
        var isEnough = shared >= Math.Min(theirs.Length, Math.Min(PartsOf(file.Path).Length, inProject));
        var isAnotherFile =
            shared < ours.Length
            && Path.IsPathFullyQualified(path)
            && File.Exists(path)
            && IsElsewhereInRepository(path, file);
        if (!isEnough || isAnotherFile || new Namesakes(theirs, file, shared).MeansAnother(shared >= inProject))
            return null;

        return new(
            file,
            hits,
            shared,
            pairs.Count(pair => pair.First == pair.Second),
            string.Join('/', theirs[..^shared]).ToUpperInvariant()
        );
    }

    private static bool IsElsewhereInRepository(string path, ScannedFile file) =>
        Paths.FindRepositoryRoot(Path.GetDirectoryName(file.FullPath)!) is { } top
        && Paths.IsUnder(path, top)
        && Paths.ResolveLinks(path) != Paths.ResolveLinks(file.FullPath);

    // A path that fits two files equally well is given to neither.
    private Candidate? Best(List<string> spellings, Hits hits)
    {
        var candidates =
            from path in spellings
            from file in byName[PartsOf(path).LastOrDefault() ?? ""]
            select Compare(path, file, hits);
        var ranked = candidates
            .OfType<Candidate>()
            .OrderByDescending(one => (one.Shared, one.InSameCase))
            .DistinctBy(one => one.File.Path)
            .Take(2)
            .ToList();
        var isTie =
            ranked is [var first, var second] && (first.Shared, first.InSameCase) == (second.Shared, second.InSameCase);
        return isTie ? null : ranked.FirstOrDefault();
    }

    /// <param name="Shared">How many parts at the end of the two paths agree.</param>
    /// <param name="Root">The rest of the report's path.</param>
    private sealed record Candidate(ScannedFile File, Hits Hits, int Shared, int InSameCase, string Root);
}
