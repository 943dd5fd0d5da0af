namespace StyleReliability.Metrics.Results;

/// <summary>What an interface declares, as far as syntax tells.</summary>
/// <param name="Methods">Each as its name and its number of parameters.</param>
/// <param name="Inherits">Whether it has more than it shows.</param>
internal sealed record InterfaceContract(string Name, IReadOnlyList<string> Methods, bool Inherits)
{
    public static InterfaceContract FromDeclaration(InterfaceDeclarationSyntax declared) =>
        new(
            declared.Identifier.ValueText,
            [.. declared.Members.OfType<MethodDeclarationSyntax>().Select(SignatureOf)],
            PossibleImplementation.InterfacesOf(declared).Count > 0
        );

    public static string SignatureOf(MethodDeclarationSyntax method) =>
        $"{method.Identifier.ValueText}/{method.ParameterList.Parameters.Count}";
}

/// <summary>A public method of a type with interfaces, which may have chosen its signature.</summary>
internal sealed record PossibleImplementation(TextSpan NameSpan, string Signature, IReadOnlyList<string> Interfaces)
{
    // These have no long lists of parameters.
    private static readonly string[] WellKnownInterfaces =
    [
        "IDisposable",
        "IAsyncDisposable",
        "IEquatable",
        "IComparable",
        "IEnumerable",
        "IAsyncEnumerable",
        "ICloneable",
        "INotifyPropertyChanged",
        "IList",
        "ICollection",
    ];

    public static PossibleImplementation? Find(SyntaxNode? member)
    {
        if (
            member
            is not MethodDeclarationSyntax
            {
                Parent: TypeDeclarationSyntax type and not InterfaceDeclarationSyntax
            } method
        )
            return null;

        var canImplement =
            method.Modifiers.Any(SyntaxKind.PublicKeyword) && !method.Modifiers.Any(SyntaxKind.StaticKeyword);
        return canImplement && InterfacesOf(type) is { Count: > 0 } interfaces
            ? new(method.Identifier.Span, InterfaceContract.SignatureOf(method), interfaces)
            : null;
    }

    public static List<string> InterfacesOf(TypeDeclarationSyntax type) =>
        [
            .. (type.BaseList?.Types ?? default)
                .Select(listed => listed.Type.LastName())
                .Where(name => NodeExtensions.IsInterfaceName(name) && !WellKnownInterfaces.Contains(name)),
        ];

    /// <summary>An interface that the project does not declare gets the benefit of the doubt.</summary>
    public bool IsConfirmedBy(Func<string, IEnumerable<InterfaceContract>> declared) =>
        Interfaces
            .Select(name => declared(name).ToList())
            .Any(parts => parts.Count == 0 || parts.Exists(part => part.Inherits || part.Methods.Contains(Signature)));
}
