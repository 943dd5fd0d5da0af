using Microsoft.CodeAnalysis.Text;
using StyleReliability.Input;
using StyleReliability.Input.History;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Changes;

/// <summary>A scan cut down to the procedures that differ from a git commit, and what those came to before.</summary>
/// <param name="EarlierFiles">The same files at that commit, cut down in the same way.</param>
internal sealed record ChangedCode(string Reference, Scan Scan, List<ScannedFile> EarlierFiles, ChangedLines Lines)
{
    public Totals Before { get; } = new(EarlierFiles);

    /// <summary>The whole scan as it would have been at that commit. A renamed file has its new name.</summary>
    public required Scan BaseRevision { get; init; }

    /// <summary>How far a score has moved in the changed procedures.</summary>
    public double ScoreChange(Category? category) => Scan.Tally.Score(category) - Before.Tally.Score(category);

    /// <summary>How far their ratings have moved; <see langword="null"/> where all are new, or all are gone.</summary>
    public Ratings? RatingsChange =>
        new Totals(Scan.Files).Ratings is { Tokens: > 0 } now && Before.Ratings.Tokens > 0
            ? now.Mean - Before.Ratings.Mean
            : null;

    public HashSet<int> LinesOf(ScannedFile file) => Lines.In(file);

    public bool Touches(ScannedFile file, (int First, int Last) lines) => Lines.CountIn(file, lines) > 0;

    /// <summary>Compares the working tree with the commit where the current branch left the reference.</summary>
    public static ChangedCode Since(string reference, Scan scan, ScanOptions options)
    {
        var git = Git.Discover(scan.Root, "--since");
        var start = git.TryRun("merge-base", git.Commit(reference), "HEAD")?.Trim()
            ?? throw new InputException(
                git.IsShallow
                    ? $"this shallow clone does not reach where HEAD and {Quote(reference)} part; "
                        + "run 'git fetch --unshallow', or deepen it with 'git fetch --deepen=100'"
                    : $"HEAD and {Quote(reference)} have no commit in common; name another"
            );
        var revision = new BaseRevisionFiles(git, start);
        var versions = revision.Read(scan.Files, scan.Notes);
        var scanner = new Scanner(
            scan.Root,
            options with
            {
                ExcludesTests = false,
                MapsCoverage = false,
                HashesProcedures = options.Sees(Capability.ChangedSignatures),
            }
        );
        var changed = WithTokens(versions.ConvertAll(version => version.File), scanner);
        var earlier = scanner.Measure(
            versions.ConvertAll(version => version.File.Source with { Content = version.Content }),
            []
        );
        var deleted = scanner.Measure(
            revision.Deleted.ConvertAll(file =>
                scan.Files[0].Source with
                {
                    FullPath = file.Path,
                    Content = file.Content,
                }
            ),
            []
        );
        var unchanged = scan.Files.ExceptBy(changed.Select(file => file.Path), file => file.Path);
        var old = earlier.Files.ToDictionary(file => file.Path);
        var lines = new ChangedLines(versions.ToDictionary(version => version.File.Path, version => version.Content));
        var differences = changed.ConvertAll(file => Compare(file, old.GetValueOrDefault(file.Path), lines));
        var now = differences
            .Select(pair => pair.Now)
            .Where(file => file.Measure is not { Procedures: [], AllFindings: [] });
        return new(
            reference,
            scan with
            {
                Files = [.. now],
            },
            [.. differences.Select(pair => pair.Before).OfType<ScannedFile>()],
            lines
        )
        {
            BaseRevision = scan with
            {
                Files =
                [
                    .. unchanged
                        .Concat(earlier.Files)
                        .Concat(deleted.Files)
                        .OrderBy(file => file.Path, StringComparer.Ordinal),
                ],
            },
        };
    }

    // Hashing every file's tokens would slow the whole scan, so the changed ones are read again.
    private static List<ScannedFile> WithTokens(List<ScannedFile> files, Scanner scanner)
    {
        var again = scanner.Measure(files.ConvertAll(file => file.Source), []).Files.ToDictionary(file => file.Path);
        return files.ConvertAll(file => file with { Tokens = again.GetValueOrDefault(file.Path)?.Tokens });
    }

    private static (ScannedFile Now, ScannedFile? Before) Compare(
        ScannedFile now,
        ScannedFile? before,
        ChangedLines lines
    )
    {
        if (before is null)
            return (now, null);
        var prints = Prints(now);
        var oldPrints = Prints(before);
        var unchanged = prints.Intersect(oldPrints).ToHashSet();
        List<int> Changed(List<Print> own) =>
            [.. Enumerable.Range(0, own.Count).Where(i => !unchanged.Contains(own[i]))];
        return (Without(now, before, Changed(prints), lines), Without(before, now, Changed(oldPrints), lines));
    }

    // What the other version of the file does not have: changed procedures, their findings, and changed findings
    // outside procedures.
    private static ScannedFile Without(ScannedFile file, ScannedFile other, List<int> kept, ChangedLines lines)
    {
        var loose = other
            .Measure.AllFindings.Select(finding => (finding.Rule, finding.Fingerprint, finding.Points))
            .ToHashSet();

        // No log of the earlier version was imported, so another analyzer's finding is as old as its line.
        bool IsNew(Finding finding) =>
            RuleCatalog.Find(finding.Rule) is null
                ? lines.HasNewText(file, finding.Start.Line)
                : !loose.Contains((finding.Rule, finding.Fingerprint, finding.Points));
        var findings = file
            .Measure.AllFindings.Where(finding =>
                finding.Procedure < 0 ? IsNew(finding) : kept.BinarySearch(finding.Procedure) >= 0
            )
            .Select(finding => finding with { Procedure = Math.Max(-1, kept.BinarySearch(finding.Procedure)) });
        return file with
        {
            Measure = file.Measure with
            {
                Procedures = kept.ConvertAll(i => file.Measure.Procedures[i]),
                AllFindings = [.. findings],
            },
        };
    }

    // A procedure is the same if its name, its tokens, its text without white space, and its points are.
    private static List<Print> Prints(ScannedFile file)
    {
        var text = file.Source.ReadText();
        var own = file
            .Measure.Findings.Where(finding => RuleCatalog.Find(finding.Rule) is not null)
            .ToLookup(finding => finding.Procedure, finding => finding.Points);
        string Code(ProcedureMeasure procedure) =>
            text.ToString(
                TextSpan.FromBounds(procedure.NameSpan.Start, Math.Max(procedure.NameSpan.End, procedure.End))
            );
        return
        [
            .. file.Measure.Procedures.Select(
                (procedure, i) =>
                    new Print(
                        procedure.Name,
                        file.Tokens?.HashAt(procedure.NameSpan.Start),
                        string.Concat(Code(procedure).Where(letter => !char.IsWhiteSpace(letter))),
                        own[i].Sum()
                    )
            ),
        ];
    }

    private sealed record Print(string Name, ulong? Tokens, string Text, decimal Points);
}
