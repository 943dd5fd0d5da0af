using StyleReliability.Input.Files;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>Finds the scanned files that a report means, whichever machine wrote it.</summary>
internal sealed class PathMatcher(IEnumerable<ScannedFile> files)
{
    private readonly PathEndings endings = new(files);

    public IEnumerable<(ScannedFile File, Hits Hits)> Match(CoverageReport report)
    {
        var matches = report
            .Files.Select(pair => Best(Spellings(pair.Key, report.Roots))?.With(pair.Value))
            .OfType<Matched>()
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
    public static string Plain(string path, List<string> roots) =>
        string.Join('/', KnownPath.PartsOf(Spellings(path, roots)[0]));

    private static bool IsRooted(string path) => path is ['/' or '\\', ..] or [_, ':', ..];

    private static List<string> Spellings(string path, List<string> roots) =>
        IsRooted(path) || roots.Count == 0
            ? [path]
            : roots.ConvertAll(root => root is "" or "." ? path : $"{root}/{path}");

    private static bool MeansAnotherFile(Candidate candidate)
    {
        var (path, theirs, ours, shared) = candidate;
        var isAnotherOnDisk =
            shared < ours.Parts.Length
            && Path.IsPathFullyQualified(path)
            && File.Exists(path)
            && IsElsewhereInRepository(path, ours.File);
        return isAnotherOnDisk || new Namesakes(theirs, ours.File, shared).MeansAnother(shared >= ours.FromProject);
    }

    private static bool IsElsewhereInRepository(string path, ScannedFile file) =>
        Paths.FindRepositoryRoot(Path.GetDirectoryName(file.FullPath)!) is { } top
        && Paths.IsUnder(path, top)
        && Paths.ResolveLinks(path) != Paths.ResolveLinks(file.FullPath);

    // A path that fits two files equally well is given to neither.
    private Candidate? Best(List<string> spellings)
    {
        foreach (var equals in BestFirst(spellings))
        {
            var fitting = equals
                .GroupBy(candidate => candidate.Ours)
                .Select(ofOneFile => ofOneFile.FirstOrDefault(candidate => !MeansAnotherFile(candidate)))
                .OfType<Candidate>()
                .Take(2)
                .ToList();
            if (fitting.Count > 0)
                return fitting is [var only] ? only : null;
        }

        return null;
    }

    // By the parts that agree, and then by those that agree in case too. The worse ones are seldom needed.
    private IEnumerable<IEnumerable<Candidate>> BestFirst(List<string> spellings)
    {
        var paths = spellings.ConvertAll(path => (Text: path, Parts: KnownPath.PartsOf(path)));
        IEnumerable<Candidate> Sharing(int count) =>
            from path in paths
            from file in endings.Sharing(path.Parts, count)
            let candidate = new Candidate(path.Text, path.Parts, file, count)
            where !candidate.SharesMore
            select candidate;

        return Enumerable
            .Range(1, paths.Max(path => path.Parts.Length))
            .Reverse()
            .SelectMany(count => Sharing(count).GroupBy(one => one.InSameCase).OrderByDescending(same => same.Key));
    }

    /// <param name="Theirs">The parts of the report's path.</param>
    /// <param name="Shared">How many parts at the end of the two paths agree.</param>
    private sealed record Candidate(string Path, string[] Theirs, KnownPath Ours, int Shared)
    {
        public int InSameCase => Enumerable.Range(1, Shared).Count(back => Theirs[^back] == Ours.Parts[^back]);

        public bool SharesMore =>
            Shared < Math.Min(Theirs.Length, Ours.Parts.Length)
            && Theirs[^(Shared + 1)].Equals(Ours.Parts[^(Shared + 1)], StringComparison.OrdinalIgnoreCase);

        public Matched With(Hits hits) =>
            new(Ours.File, hits, Shared, string.Join('/', Theirs[..^Shared]).ToUpperInvariant());
    }

    /// <param name="Root">The report's path without the parts that are shared.</param>
    private sealed record Matched(ScannedFile File, Hits Hits, int Shared, string Root);
}
