using StyleReliability.Scanning.Analyses.Design;

namespace StyleReliability.Reports.Contracts;

internal sealed record DesignJson(
    IEnumerable<TypeDesignJson> Types,
    IEnumerable<PackageJson> Namespaces,
    IEnumerable<PackageJson> Projects,
    IEnumerable<CycleJson> Cycles,
    UnresolvedJson Unresolved
)
{
    public static DesignJson From(CodeDesign design) =>
        new(
            design.Types.Select(TypeDesignJson.From),
            design.Namespaces.Select(PackageJson.From),
            design.Projects.Select(PackageJson.From),
            design.Cycles.Select(cycle => new CycleJson(cycle.Namespaces, cycle.BreakAt.Select(ReferenceJson.Create))),
            new(100 * design.UnresolvedShare, design.UnresolvedNames)
        );
}

internal sealed record TypeDesignJson(
    string Name,
    string Path,
    int Line,
    bool Test,
    int Statements,
    int Coupling,
    int Unresolved,
    int Dependents,
    int InheritanceDepth,
    int CohesionGroups
)
{
    public static TypeDesignJson From(TypeDesign type) =>
        new(
            type.Name,
            type.File.Path,
            type.Line,
            type.File.IsTest,
            type.Statements,
            type.Coupling,
            type.Unresolved,
            type.Dependents,
            type.InheritanceDepth,
            type.CohesionGroups
        );
}

/// <summary>A namespace or a project.</summary>
internal sealed record PackageJson(
    string Name,
    int Types,
    IEnumerable<string> DependsOn,
    int Afferent,
    int Efferent,
    double Instability,
    double Abstractness
)
{
    public static PackageJson From(Package package) =>
        new(
            package.Name,
            package.Types,
            package.DependsOn.Keys,
            package.Afferent,
            package.Efferent,
            package.Instability,
            package.Abstractness
        );
}

internal sealed record CycleJson(IEnumerable<string> Namespaces, IEnumerable<ReferenceJson> BreakAt);

internal sealed record ReferenceJson(string Path, int Line, string From, string To)
{
    public static ReferenceJson Create(Reference reference) =>
        new(reference.Site.File.Path, reference.Site.Start.Line, reference.From.Name, reference.To.Name);
}

internal sealed record UnresolvedJson(double Percent, IEnumerable<string> Names);
