namespace StyleReliability.Metrics.Design;

/// <summary>The figures of a type, over all its hand-written parts.</summary>
internal sealed class TypeFacts
{
    public TypeFacts(IReadOnlyList<TypePart> parts)
    {
        Symbol = parts[0].Symbol;
        Parts =
        [
            .. parts.OrderByDescending(part =>
                Path.GetFileNameWithoutExtension(part.Node.SyntaxTree.FilePath) == Symbol.Name
            ),
        ];
        Statements = parts.Sum(part => part.Statements);
        var bound = parts.Select(part => part.Uses).ToList();
        List<UsedTypes> all = [.. bound, .. parts.Select(part => part.UnboundTypeArguments)];
        Used = ResolvedIn(all);
        Unresolved = UnresolvedIn(all);
        BoundCoupling = ResolvedIn(bound).Count + UnresolvedIn(bound).Count;
        Groups = Cohesion.GroupsOf([.. parts.SelectMany(part => part.Links)]);
        IsCompositionRoot = TypeRoles.IsCompositionRoot(Symbol, parts);
        IsDataHolder = TypeRoles.IsDataHolder(Symbol, Statements);
        HoldsTests = parts.Any(part => TestCode.IsInFixture(part.Node));
    }

    public INamedTypeSymbol Symbol { get; }

    /// <summary>Its findings stand at the first, which is in the file of its name if there is one.</summary>
    public IReadOnlyList<TypePart> Parts { get; }

    public int Statements { get; }

    public IReadOnlyList<INamedTypeSymbol> Used { get; }

    public IReadOnlyList<string> Unresolved { get; }

    public int Coupling => Used.Count + Unresolved.Count;

    /// <summary>Without the type arguments of calls that cannot be resolved.</summary>
    public int BoundCoupling { get; }

    public IReadOnlyList<MethodGroup> Groups { get; }

    public bool IsCompositionRoot { get; }

    public bool IsDataHolder { get; }

    public bool HoldsTests { get; }

    private static List<string> UnresolvedIn(List<UsedTypes> uses) =>
        [.. uses.SelectMany(used => used.Unresolved).Distinct()];

    private List<INamedTypeSymbol> ResolvedIn(List<UsedTypes> uses) =>
        [
            .. uses.SelectMany(used => used.Resolved.Keys)
                .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
                .Where(IsOther),
        ];

    private bool IsOther(INamedTypeSymbol type) => !SymbolEqualityComparer.Default.Equals(type, Symbol);
}
