namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>A local variable or a parameter of a member, with everywhere that it is named.</summary>
internal sealed record LocalVariable(ISymbol Symbol, List<IdentifierNameSyntax> Uses, SyntaxNode Declaration)
{
    /// <summary>As the code spells it, with its <c>@</c> if it has one.</summary>
    public string Name => Uses[0].Identifier.Text;

    public int Position => PositionOf(Symbol);

    public ITypeSymbol Type => (Symbol as ILocalSymbol)?.Type ?? ((IParameterSymbol)Symbol).Type;

    public RefKind RefKind => (Symbol as ILocalSymbol)?.RefKind ?? ((IParameterSymbol)Symbol).RefKind;

    public bool IsConstant => Symbol is ILocalSymbol { IsConst: true };

    /// <summary>The statement that declares it and nothing else, if there is one.</summary>
    public LocalDeclarationStatementSyntax? OwnStatement =>
        Declaration.Parent
            is VariableDeclarationSyntax { Variables.Count: 1, Parent: LocalDeclarationStatementSyntax own }
            ? own
            : null;

    /// <summary>The type as its declaration writes it; <see langword="null"/> for <c>var</c>.</summary>
    public TypeSyntax? WrittenType =>
        (Declaration.Parent as VariableDeclarationSyntax)?.Type is { IsVar: false } type ? type : null;

    /// <summary>All that a member names, in the order of their declarations.</summary>
    public static List<LocalVariable> FindAll(MemberDeclarationSyntax member, SemanticModel model)
    {
        var declared = new HashSet<string>(
            member.DescendantTokens().Where(IsDeclaredName).Select(token => token.ValueText).Append("value")
        );
        var uses =
            from name in member.DescendantNodes().OfType<IdentifierNameSyntax>()
            where declared.Contains(name.Identifier.ValueText) && name.Parent is not NameColonSyntax
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is ILocalSymbol or IParameterSymbol && IsIn(member, symbol)
            select (Name: name, Symbol: symbol);
        return
        [
            .. from use in uses
            group use by PositionOf(use.Symbol) into same
            orderby same.Key
            select new LocalVariable(
                same.First().Symbol,
                [.. same.Select(use => use.Name)],
                member.FindToken(same.Key).Parent!
            ),
        ];
    }

    /// <summary>Whether one of the compiler's lists has it. A lambda's symbols differ between bindings, and its place does not.</summary>
    public bool IsAmong(IEnumerable<ISymbol> symbols) =>
        symbols.Any(other => other.Name == Symbol.Name && PositionOf(other) == Position);

    private static int PositionOf(ISymbol symbol) => symbol.Locations.FirstOrDefault()?.SourceSpan.Start ?? -1;

    private static bool IsDeclaredName(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax;

    // The parameters of a primary constructor are not, and any member can use them.
    private static bool IsIn(MemberDeclarationSyntax member, ISymbol symbol) =>
        symbol.Locations.Any(place => place.SourceTree == member.SyntaxTree && member.Span.Contains(place.SourceSpan));
}
