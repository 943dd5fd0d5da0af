using StyleReliability.Input.Files;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

internal sealed record FileFinding(ScannedFile File, Finding Finding)
{
    public string Place => $"{File.Path}:{Finding.Start.Line}";

    public Declaration Declaration => new(File.Path, Finding.Type, Finding.Procedure);
}

/// <summary>Identifies a procedure, or with -1 for that a type, by its index in its file.</summary>
internal sealed record Declaration(string Path, int Type, int Procedure);

/// <summary>The measured files under a folder, in path order.</summary>
internal sealed record Scan(string Root, List<ScannedFile> Files, List<SkippedFile> Skipped, List<string> Notes)
{
    /// <summary>Those of <see cref="RuleCatalog.CrossFile"/> that have run.</summary>
    public IReadOnlyList<Rule> CrossFileRules { get; init; } = [];

    /// <summary>That of the rules which measured it.</summary>
    public Edition Edition { get; init; } = Edition.Current;

    /// <summary>The folder of the gate settings, where there are any.</summary>
    public string? SettingsFolder { get; init; }

    public Tally Tally => SumTallies(Files);

    public IEnumerable<FileFinding> Findings =>
        Files.SelectMany(file => file.Measure.Findings.Select(finding => new FileFinding(file, finding)));

    /// <summary>The repository's root, or the scanned folder outside one.</summary>
    public string RepositoryRoot => Paths.FindRepositoryRoot(Root) ?? Root;

    /// <summary>The files in their order, as a baseline names them.</summary>
    public List<RepositoryFile> RepositoryFiles()
    {
        var top = RepositoryRoot;
        return Files.ConvertAll(file => file.InRepository(top));
    }

    /// <summary>The same scan with each finding rewritten. A file in which none changes stays the same object.</summary>
    public Scan WithFindings(Func<ScannedFile, Finding, Finding> rewrite)
    {
        ScannedFile Rewrite(ScannedFile file)
        {
            var findings = file.Measure.AllFindings.Select(finding => rewrite(file, finding)).ToList();
            return findings.SequenceEqual(file.Measure.AllFindings, ReferenceEqualityComparer.Instance)
                ? file
                : file with
                {
                    Measure = file.Measure with { AllFindings = findings },
                };
        }

        return this with
        {
            Files = Files.ConvertAll(Rewrite),
        };
    }

    public List<ScannedProject> Projects() =>
        [
            .. Files
                .GroupBy(file => file.Source.Project.Path)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => new ScannedProject(group.First().Source.Project.Name, group.Key, [.. group])),
        ];

    public static Tally SumTallies(IEnumerable<ScannedFile> files) =>
        Tally.Sum(files.Select(file => file.Measure.Tally()));
}
