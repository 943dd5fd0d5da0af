using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Design;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>How a scan's types and namespaces depend on each other.</summary>
internal sealed class DesignSection(CodeDesign design)
{
    private const int Few = 5;
    private const int Many = 200;

    public static DesignSection? From(ScanResult result) => result.CrossFile.Design is { } design ? new(design) : null;

    public IEnumerable<DocumentPart> Parts(Verbosity verbosity)
    {
        var max = verbosity == Verbosity.Short ? Few : Many;
        yield return new Heading("Design");
        yield return new Paragraph(
            $"{CountOf(design.Types.Count, "type")} in {CountOf(design.Namespaces.Count, "namespace")}, "
                + $"with {CountOf(design.Cycles.Count, "cycle")}."
        );
        yield return new Bullets([
            .. design
                .Cycles.Take(verbosity == Verbosity.Detailed ? int.MaxValue : Few)
                .Select(cycle => Describe(cycle, verbosity == Verbosity.Detailed ? 2 * Few : 2)),
        ]);
        if (verbosity == Verbosity.Page)
            yield return new Matrix(MatrixData());

        var coupled = design.Types.Where(type => !type.File.IsTest).OrderByDescending(type => type.Coupling).Take(max);
        yield return new Fold(
            "The most coupled types",
            [
                new TablePart(
                    [">Coupling", ">Dependents", ">Depth", ">Groups", ">Statements", "Type"],
                    [.. coupled.Select(Row)]
                ),
            ]
        );
        if (verbosity == Verbosity.Short)
            yield break;

        yield return Components("Namespace", design.Namespaces);
        yield return Components("Project", design.Projects);
    }

    private static string Describe(Cycle cycle, int named)
    {
        var places = cycle.BreakAt.ConvertAll(one =>
            $"{one.Site.File.Path}:{one.Site.Start.Line} (uses {one.To.Name})"
        );
        return $"{FirstFew(cycle.Namespaces, named)} depend on each other. To end that, remove {CountOf(places.Count, "reference")}: {FirstFew(places, named)}.";
    }

    private static string[] Row(TypeDesign type) =>
        [
            $"{type.Coupling}",
            $"{type.Dependents}",
            $"{type.InheritanceDepth}",
            $"{type.CohesionGroups}",
            $"{type.Statements:N0}",
            type.Name,
        ];

    private static Fold Components(string kind, List<Package> components)
    {
        static string[] Row(Package one) =>
            [one.Name, $"{one.Types}", $"{one.DependsOn.Count}", $"{one.Instability:0.00}", $"{one.Abstractness:0.00}"];
        return new(
            $"The stability of each {kind.ToLowerInvariant()}",
            [
                new TablePart(
                    [kind, ">Types", ">Depends on", ">Instability", ">Abstractness"],
                    components.ConvertAll(Row)
                ),
            ]
        );
    }

    // In the form that matrix.js describes.
    private MatrixJson MatrixData()
    {
        var shown = design.Namespaces.FindAll(one => !one.IsOfTests);
        var place = shown.Index().ToDictionary(pair => pair.Item.Name, pair => pair.Index);
        var cycleOf = design
            .Cycles.Index()
            .SelectMany(pair => pair.Item.Namespaces, (pair, name) => (name, pair.Index + 1))
            .ToDictionary();
        IEnumerable<int[]> UsesOf(Package one) =>
            one.DependsOn.Where(use => place.ContainsKey(use.Key)).Select(use => new[] { place[use.Key], use.Value });
        return new(
            shown.Select(one => new object[] { one.Name, cycleOf.GetValueOrDefault(one.Name), UsesOf(one).ToArray() })
        );
    }
}
