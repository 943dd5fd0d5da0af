namespace StyleReliability.Metrics.Design;

/// <summary>Tells the types whose job it is to know many others.</summary>
internal static class TypeRoles
{
    private const int MinRegistrations = 5;
    private const int ManyRegistrations = 30;
    private const double ShareOfRegistrations = 1.0 / 3;

    private static readonly string[] RootNames = ["Program", "Startup", "CompositionRoot", "Bootstrapper"];

    private static readonly string[] Registering =
    [
        "AddSingleton",
        "AddScoped",
        "AddTransient",
        "AddKeyed",
        "AddHostedService",
        "AddHttpClient",
        "TryAddSingleton",
        "TryAddScoped",
        "TryAddTransient",
        "Register",
        "CreateMap",
        "MapGet",
        "MapPost",
    ];

    public static bool IsRegistration(InvocationExpressionSyntax call)
    {
        var name = call.Expression.LastName();
        return Array.Exists(Registering, start => name.StartsWith(start, StringComparison.Ordinal));
    }

    public static bool IsCompositionRoot(INamedTypeSymbol type, IReadOnlyList<TypePart> parts)
    {
        var registrations = parts.Sum(part => part.Registrations);
        var enough = Math.Min(
            ManyRegistrations,
            Math.Max(MinRegistrations, ShareOfRegistrations * parts.Sum(part => part.Calls))
        );
        return RootNames.Contains(type.Name)
            || type.Name.EndsWith("ServiceCollectionExtensions", StringComparison.Ordinal)
            || registrations >= enough;
    }

    /// <summary>Whether it has data, and no methods or next to none.</summary>
    public static bool IsDataHolder(INamedTypeSymbol type, int statements)
    {
        var members = type.GetMembers().Where(member => !member.IsImplicitlyDeclared).ToList();
        var methods = members.Count(member => member is IMethodSymbol { MethodKind: MethodKind.Ordinary });
        var data = members.Count(member =>
            member is IPropertySymbol or IFieldSymbol { DeclaredAccessibility: not Accessibility.Private }
        );
        const int dataForEachMethod = 5;
        return data > 0 && data >= dataForEachMethod * methods && statements <= 2 * data;
    }
}
