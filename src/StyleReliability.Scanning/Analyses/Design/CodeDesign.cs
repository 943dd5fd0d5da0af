using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>The figures of one type, with its partial parts whole.</summary>
internal sealed class TypeDesign(string name, string space, ScannedFile file, int line)
{
    /// <summary>With its namespace and its type parameters.</summary>
    public string Name => name;

    public string Namespace => space;

    public ScannedFile File => file;

    public int Line => line;
    public int Statements { get; init; }

    public int Coupling { get; init; }

    public int Unresolved { get; init; }

    public int Dependents { get; set; }

    public int InheritanceDepth { get; init; }

    public int CohesionGroups { get; init; }

    public bool IsAbstract { get; init; }

    public bool IsCompositionRoot { get; init; }
}

/// <summary>A line on which one scanned type uses another.</summary>
internal sealed record Reference(TypeDesign From, TypeDesign To, Site Site);

/// <summary>A namespace or a project, with Martin's measures (1994).</summary>
/// <param name="DependsOn">The others that it uses, each with its number of references.</param>
/// <param name="Afferent">The types outside that use one inside.</param>
/// <param name="Efferent">The types inside that use a scanned one outside.</param>
internal sealed record Package(
    string Name,
    int Types,
    int AbstractTypes,
    IReadOnlyDictionary<string, int> DependsOn,
    int Afferent,
    int Efferent
)
{
    public double Instability => Efferent == 0 ? 0 : (double)Efferent / (Afferent + Efferent);

    public double Abstractness => (double)AbstractTypes / Types;

    public bool IsOfTests { get; init; }

    public static List<Package> Measure(
        List<TypeDesign> types,
        List<Reference> references,
        Func<TypeDesign, string> nameOf
    )
    {
        var crossing = references.FindAll(one => nameOf(one.From) != nameOf(one.To));
        var outgoing = crossing.ToLookup(one => nameOf(one.From));
        var incoming = crossing.ToLookup(one => nameOf(one.To));
        static int Users(IEnumerable<Reference> some) => some.Select(one => one.From).Distinct().Count();

        Package Describe(IGrouping<string, TypeDesign> own)
        {
            var uses = new SortedDictionary<string, int>(
                outgoing[own.Key].CountBy(one => nameOf(one.To)).ToDictionary(),
                StringComparer.Ordinal
            );
            return new(
                own.Key,
                own.Count(),
                own.Count(type => type.IsAbstract),
                uses,
                Users(incoming[own.Key]),
                Users(outgoing[own.Key])
            )
            {
                IsOfTests = own.All(type => type.File.IsTest),
            };
        }

        return [.. types.GroupBy(nameOf).Select(Describe).OrderBy(component => component.Name, StringComparer.Ordinal)];
    }
}

/// <summary>How the types, namespaces and projects of a scan depend on each other.</summary>
/// <param name="Namespaces">Users before what they use, as far as cycles allow.</param>
internal sealed record CodeDesign(
    List<TypeDesign> Types,
    List<Package> Namespaces,
    List<Package> Projects,
    List<Cycle> Cycles
)
{
    /// <summary>The code whose dependencies could not be worked out.</summary>
    public List<UnmeasuredCode> Unbound { get; init; } = [];

    /// <summary>The names that could not be resolved, the most used first.</summary>
    public List<string> UnresolvedNames { get; init; } = [];

    /// <summary>Of all pairs of a type and one that it uses.</summary>
    public double UnresolvedShare =>
        Types.Sum(type => type.Unresolved) / (double)Math.Max(1, Types.Sum(type => type.Coupling));
}
