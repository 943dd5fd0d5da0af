namespace StyleReliability.Metrics.Design;

/// <summary>The distinct types that some code uses, and where it uses those that have source.</summary>
internal sealed class UsedTypes
{
    /// <summary>Generic types stand as their definitions. Only types with source have positions.</summary>
    public Dictionary<INamedTypeSymbol, List<int>?> Resolved { get; } = new(SymbolEqualityComparer.Default);

    public HashSet<string> Unresolved { get; } = [];

    public void Add(ITypeSymbol? type, int position)
    {
        if (type is IArrayTypeSymbol array)
            Add(array.ElementType, position);
        else if (type is IPointerTypeSymbol pointer)
            Add(pointer.PointedAtType, position);
        else if (type is INamedTypeSymbol named && !IsBuiltIn(named))
            AddNamed(named, position);
    }

    private static bool IsBuiltIn(INamedTypeSymbol type) =>
        type.IsAnonymousType
        || type.SpecialType
            is SpecialType.System_Object
                or SpecialType.System_Enum
                or (>= SpecialType.System_MulticastDelegate and <= SpecialType.System_UIntPtr);

    private void AddNamed(INamedTypeSymbol type, int position)
    {
        if (type.TypeKind != TypeKind.Error)
            AddResolved(type.OriginalDefinition, position);
        else if (type.Name is not ("" or "var"))
            Unresolved.Add(type.Name);

        if (type.IsUnboundGenericType)
            return;

        foreach (var argument in type.TypeArguments)
            Add(argument, position);
    }

    private void AddResolved(INamedTypeSymbol type, int position)
    {
        if (!Resolved.TryGetValue(type, out var positions))
            Resolved[type] = positions = type.Locations.Any(place => place.IsInSource) ? [] : null;

        positions?.Add(position);
    }
}
