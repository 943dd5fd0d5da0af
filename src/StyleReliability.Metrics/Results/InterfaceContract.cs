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

    /// <summary>The interfaces that a part of the type in another file is likely to name.</summary>
    private List<string> Namesakes { get; init; } = [];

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
        if (!canImplement)
            return null;

        var interfaces = PartsInFile(type).SelectMany(InterfacesOf).ToList();
        var namesakes = type.Modifiers.Any(SyntaxKind.PartialKeyword) ? NamesakesOf(type.Identifier.ValueText) : [];
        return interfaces.Count + namesakes.Count > 0
            ? new(method.Identifier.Span, InterfaceContract.SignatureOf(method), interfaces) { Namesakes = namesakes }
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
            .Any(parts => parts.Count == 0 || parts.Exists(part => part.Inherits || part.Methods.Contains(Signature)))
        || Namesakes.SelectMany(declared).Any(contract => contract.Methods.Contains(Signature));

    // "IFileStore" and "IStore" for "FileStore".
    private static List<string> NamesakesOf(string type) =>
        [
            .. Enumerable
                .Range(0, type.Length)
                .Where(at => char.IsUpper(type[at]))
                .Select(at => "I" + type.Substring(at)),
        ];

    private static IEnumerable<TypeDeclarationSyntax> PartsInFile(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword) && type.Parent is { } holder
            ? holder
                .ChildNodes()
                .OfType<TypeDeclarationSyntax>()
                .Where(part => part.Identifier.Text == type.Identifier.Text)
            : [type];
}
