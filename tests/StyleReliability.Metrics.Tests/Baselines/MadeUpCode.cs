using Microsoft.CodeAnalysis.CSharp;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Metrics.Tests.Baselines;

/// <summary>Made-up classes with findings, and what a baseline of some says of others.</summary>
internal static class MadeUpCode
{
    private static readonly Settings Following = SettingsReader.Read(SettingsSource.Empty with { FollowsCode = true });

    public static (string Path, string Source) Class(string name, string members) =>
        ($"{name}.cs", $"class {name}\n{{\n{members}\n}}\n");

    /// <summary>A method whose cognitive complexity is its number of branches. Each branch has calls of its own.</summary>
    public static string Complex(string name, int first, int branches) =>
        $"void {name}(int a)\n{{\n"
        + string.Concat(
            Enumerable.Range(first, branches).Select(i => $"if (Is{i}({Arguments(i)}))\n    a = Step{i}(a);\n")
        )
        + "}\n";

    public static string Swallowing(string name) => $"void {name}() {{ try {{ {name}All(); }} catch {{ }} }}\n";

    public static string Steps(int count) =>
        string.Concat(
            Enumerable
                .Range(0, count)
                .Select(i =>
                    i % 2 == 0 ? $"var v{i} = Read{i}({Arguments(i)});\n" : $"total += Use{i}({Arguments(i)});\n"
                )
        );

    public static RepositoryFile Measure((string Path, string Source) file) =>
        new(file.Path, FileMeasurer.Measure(CSharpSyntaxTree.ParseText(file.Source), Following));

    public static List<BaselineEntry> Entries(params (string, string)[] files) =>
        [.. files.Select(Measure).SelectMany(file => file.Findings).Select(finding => finding.ToEntry())];

    /// <summary>The owner and rule of each finding that a baseline of the earlier code does not accept.</summary>
    public static List<string> Failing(
        (string, string)[] before,
        (string, string)[] after,
        Tolerance tolerance = default
    ) => Failing(Entries(before), after, tolerance);

    public static List<string> Failing(
        IEnumerable<BaselineEntry> entries,
        (string, string)[] after,
        Tolerance tolerance = default
    )
    {
        var files = Array.ConvertAll(after, Measure);
        var match = new BaselineMatch(entries, files, tolerance);
        return
        [
            .. from finding in files.SelectMany(file => file.Findings)
            where match.StandingOf(finding.Key.File, finding.Finding) is not { IsAccepted: true }
            select $"{finding.Key.Owner} {finding.Key.Rule}",
        ];
    }

    private static string Arguments(int step) => string.Join(", ", Enumerable.Repeat("a", 1 + step * step % 7));
}
