using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>How much of the product's code the tests reach.</summary>
internal sealed class TestCoverage
{
    private const int NamedFiles = 3;

    private readonly Dictionary<string, FileCoverage> files = [];
    private readonly List<string> unmatched = [];
    private readonly List<string> editedSince = [];
    private readonly TestRuns runs;

    /// <param name="change">Where it is given, the totals are of the changed lines.</param>
    public TestCoverage(IReadOnlyList<string> patterns, Scan scan, ChangedCode? change = null)
    {
        runs = new(patterns, scan.Files.Select(file => file.FullPath));
        var hits = Read(patterns, scan);
        var exemptions = new CoverageExclusions(scan.Files);
        foreach (var file in scan.Files.Where(file => !file.IsTest))
            Add(file, hits.GetValueOrDefault(file.Path), exemptions.LinesIn(file), change);

        // A collector lists all that was compiled into an assembly, so what it omits there was left out on purpose.
        var reported = files.Values.Select(file => file.File.Source.Project.Path).ToHashSet();
        if (!scan.Edition.Has(Capability.UnreportedCode))
            Unreported.Clear();
        else if (change is null)
            Unreported.RemoveAll(one => reported.Contains(one.File.Source.Project.Path));

        editedSince = EditedSince(runs.LastWritten, scan);
        HasProductLines = files.Values.Any(file => file.Lines.Total > 0);
        IsOfChange = change is not null;
        HasBranches =
            hits.Values.Any(one => one.Branches.Count > 0)
            || files.Values.All(file => file.Procedures.All(one => one.Paths.Count <= 1));
        var untested = files
            .Values.Where(file => !file.IsStale)
            .SelectMany(file => file.Procedures)
            .Where(one => !one.IsFull);
        var wanted = untested.Where(one =>
            change?.Touches(one.File, (one.Procedure.Line, one.Procedure.LastLine)) != false
        );
        TestNext = [.. wanted.OrderByDescending(one => one.Crap).ThenByDescending(one => one.UntestedLines.Count)];
    }

    /// <summary>With no code to lay them over, the reports' own totals.</summary>
    public TestCoverage(IReadOnlyList<string> patterns)
    {
        runs = new(patterns, sources: []);
        foreach (var report in runs.Reports.Select(CoverageFiles.Read))
        {
            foreach (var (path, hits) in report.Files)
                runs.Add(report.Name, PathMatcher.Plain(path, report.Roots), hits);
        }

        var all = runs.Hits.Values.ToList();
        Lines = Ratio.Sum(all.SelectMany(hits => hits.Lines.Values).Select(Ratio.Single));
        Branches = Ratio.Sum(all.SelectMany(hits => hits.BranchesByLine().Values));
        IsLowerBound = all.Any(hits => hits.IsLowerBound);
        HasBranches = Branches.Total > 0;
        if (Lines.Total == 0)
            throw new InputException(
                "this coverage report has no lines; check that the tests ran the product's code",
                patterns[0]
            );
    }

    public Ratio Lines { get; private set; }

    public Ratio Branches { get; private set; }

    public bool IsOfChange { get; }

    /// <summary>False where the reports list only tests and excluded code.</summary>
    public bool HasProductLines { get; } = true;

    /// <summary>The files of projects that no report mentions, or the changed files that none does.</summary>
    public List<UnreportedFile> Unreported { get; } = [];

    /// <summary>False where the code has branches and no report records any.</summary>
    public bool HasBranches { get; }

    public bool IsLowerBound { get; private set; }

    /// <summary>The product files with code that no report mentions.</summary>
    public List<string> NotMeasured { get; } = [];

    public int UnmeasuredStatements { get; private set; }

    public List<string> Stale { get; } = [];

    /// <summary>The procedures that are not fully tested, by falling CRAP.</summary>
    public List<ProcedureCoverage> TestNext { get; } = [];

    public IEnumerable<string> Notes
    {
        get
        {
            foreach (var note in runs.Notes)
                yield return note;

            if (Stale.Count > 0)
                yield return $"The coverage is stale: its lines do not fit {FirstFew(Stale, NamedFiles)}. Run the tests again.";

            if (editedSince.Count > 0)
                yield return $"Saved after the tests ran, so the coverage may be of other lines: {FirstFew(editedSince, NamedFiles)}. Run the tests again.";

            if (NotMeasured.Count > 0)
                yield return $"Not measured, since no coverage report mentions them: {FirstFew(NotMeasured, NamedFiles)} ({CountOf(UnmeasuredStatements, "statement")}).";

            if (unmatched.Count > 0)
                yield return $"These coverage reports match no scanned file: {FirstFew(unmatched, NamedFiles)}.";

            if (IsLowerBound)
                yield return "Branch coverage is a lower bound, since Cobertura does not say which branches each run took.";
        }
    }

    public FileCoverage? Find(ScannedFile file) => files.GetValueOrDefault(file.Path);

    /// <summary>Of whole files; <see langword="null"/> where none was measured.</summary>
    public (Ratio Lines, Ratio Branches)? Sum(IEnumerable<ScannedFile> some)
    {
        var measured = some.Select(Find).OfType<FileCoverage>().ToList();
        return measured.Count == 0
            ? null
            : (Ratio.Sum(measured.Select(file => file.Lines)), Ratio.Sum(measured.Select(file => file.Branches)));
    }

    private static InputException MatchesNothing(string report) =>
        new(
            "this coverage report matches no scanned file; check that it is of this code, and that the tests ran it",
            report
        );

    // Where all of several files are newer, they were checked out after the tests, as in a later job of a pipeline.
    private List<string> EditedSince(DateTime written, Scan scan)
    {
        var newer = scan.Files.FindAll(file =>
            File.GetLastWriteTimeUtc(file.FullPath) - written >= TimeSpan.FromSeconds(1)
        );
        if (newer.Count > 1 && newer.Count == scan.Files.Count)
            return [];
        return [.. newer.Where(file => Find(file) is { IsStale: false }).Select(file => file.Path)];
    }

    // A folder may hold the reports of other projects too, but one that the user names must match.
    private IReadOnlyDictionary<string, Hits> Read(IReadOnlyList<string> patterns, Scan scan)
    {
        var matcher = new PathMatcher(scan.Files);
        foreach (var path in runs.Reports)
        {
            var matches = matcher.Match(CoverageFiles.Read(path)).Where(match => match.Hits.Lines.Count > 0).ToList();
            if (matches.Count == 0)
                unmatched.Add(patterns.Contains(path) ? throw MatchesNothing(path) : path);

            foreach (var (file, hits) in matches)
                runs.Add(path, file.Path, hits);
        }

        return runs.Hits.Count > 0 ? runs.Hits : throw MatchesNothing(unmatched[0]);
    }

    private void Add(ScannedFile file, Hits? hits, HashSet<int> excluded, ChangedCode? change)
    {
        var changed = change?.LinesOf(file);
        bool Counts(int line) => changed?.Contains(line) != false;
        if (hits is null)
        {
            var statements = file.CodeLines!.Statements.Count(line => Counts(line) && !excluded.Contains(line));
            if (statements > 0)
                AddUnreported(file, statements, change);
            return;
        }

        var coverage = files[file.Path] = new(file, hits, excluded);
        Lines += coverage.LinesAmong(Counts);
        Branches += coverage.BranchesAmong(Counts);
        IsLowerBound |= coverage.IsLowerBound;
        if (coverage.IsStale && changed?.Count != 0)
            Stale.Add(file.Path);
    }

    private void AddUnreported(ScannedFile file, int statements, ChangedCode? change)
    {
        NotMeasured.Add(file.Path);
        UnmeasuredStatements += statements;

        // Otherwise a new file that no test loads would pass a gate on the change.
        var counted = change is null ? 0 : statements;
        Lines += new Ratio(0, counted);

        var procedures = file.Measure.Procedures.Where(one => change?.Touches(file, (one.Line, one.LastLine)) != false);
        Unreported.Add(UnreportedFile.Create(file, statements - counted, procedures));
    }
}
