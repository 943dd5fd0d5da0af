namespace StyleReliability.CodeFixes.Naming;

/// <summary>Finds the noun that an expression is about, in Pascal case. Each gives <see langword="null"/> for none.</summary>
internal sealed class Subjects(SemanticModel model)
{
    private const int MinLettersOfName = 3;

    // These say what is asked of a thing, and the thing stands before them.
    private static readonly HashSet<string> Queries = IdentifierWords.Set(
        "Value HasValue Values Keys Key Items Length Count Any All Contains ContainsKey Equals StartsWith EndsWith Where Select "
            + "SelectMany OfType Cast ToList ToArray ToString OrderBy OrderByDescending ThenBy Distinct Reverse Skip Take Empty "
            + "IsEmpty First FirstOrDefault Single SingleOrDefault Last Trim ToLower ToLowerInvariant ToUpper AsSpan Split Result "
            + "ConfigureAwait GetValueOrDefault IndexOf Substring Current MoveNext Success IsNullOrWhiteSpace IsNotNullOrWhiteSpace"
    );

    private static readonly HashSet<string> VagueNames = IdentifierWords.Set(
        "Result Results Res Ret Retval Val Value Obj Tmp Temp Str Kvp Pair Idx Flag Builder Arr Array List Dict Var Ctx Output Alt"
    );

    private static readonly string[] Prefixes =
    [
        "TryGet",
        "Get",
        "Find",
        "Is",
        "Has",
        "Should",
        "Can",
        "Enumerate",
        "Enable",
        "Allow",
        "Supports",
        "Needs",
        "Requires",
        "Require",
        "Use",
    ];

    public string? OfExpression(ExpressionSyntax? expression) =>
        expression?.Bare() switch
        {
            IdentifierNameSyntax name => OfName(name.Identifier.ValueText, () => model.GetTypeInfo(name).Type),
            MemberAccessExpressionSyntax access => Queries.Contains(access.LastName())
                ? OfExpression(access.Expression)
                : OfName(access.LastName(), () => null) ?? OfExpression(access.Expression),
            InvocationExpressionSyntax call => OfCall(call),
            ElementAccessExpressionSyntax element => OfExpression(element.Expression),
            ConditionalAccessExpressionSyntax access => OfGuarded(access),
            AwaitExpressionSyntax awaited => OfExpression(awaited.Expression),
            CastExpressionSyntax cast => OfExpression(cast.Expression),
            PostfixUnaryExpressionSyntax unary => OfExpression(unary.Operand),
            PrefixUnaryExpressionSyntax unary => OfExpression(unary.Operand),
            BinaryExpressionSyntax binary => OfExpression(LeftmostOf(binary)),
            _ => null,
        };

    /// <summary>What a condition tests for, such as "Circle" for <c>shape is Circle</c>, or "MissingUser" for <c>user == null</c>.</summary>
    public string? OfCondition(ExpressionSyntax condition)
    {
        condition = condition.Bare();
        while (condition.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression)
            condition = ((BinaryExpressionSyntax)condition).Left.Bare();
        return condition switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "is" } test => OfName(test.Right.LastName(), () => null),
            BinaryExpressionSyntax { OperatorToken.Text: "==" } test => OfEquality(test.Left, test.Right),
            IsPatternExpressionSyntax { Pattern: ConstantPatternSyntax constant } test => OfEquality(
                test.Expression,
                constant.Expression
            ),
            IsPatternExpressionSyntax test => OfPattern(test.Pattern) ?? OfExpression(test.Expression),
            _ => OfExpression(condition),
        };
    }

    public string? OfPattern(PatternSyntax pattern) =>
        pattern switch
        {
            ConstantPatternSyntax constant => OfConstant(constant.Expression),
            DeclarationPatternSyntax declaration => OfType(model.GetTypeInfo(declaration.Type).Type),
            TypePatternSyntax type => OfType(model.GetTypeInfo(type.Type).Type),
            RecursivePatternSyntax { Type: { } type } => OfType(model.GetTypeInfo(type).Type),
            _ => null,
        };

    /// <summary>A member of an enum, a named constant or a short string.</summary>
    public static string? OfConstant(ExpressionSyntax constant)
    {
        const int maxWords = 3;
        var text = constant is LiteralExpressionSyntax { Token.Value: string value } ? value : constant.LastName();
        var words = IdentifierWords.Split(text).ToList();
        return words.Count <= maxWords && words.Sum(word => word.Length) >= MinLettersOfName
            ? PascalCase.FromWords(words)
            : null;
    }

    /// <summary>A name that says nothing is replaced by that of its type.</summary>
    public static string? OfName(string name, Func<ITypeSymbol?> typeOf)
    {
        var noun = WithoutPrefix(PascalCase.FromName(name));
        return noun.Count(char.IsLetter) >= MinLettersOfName && !VagueNames.Contains(noun) ? noun : OfType(typeOf());
    }

    public static string? OfType(ITypeSymbol? type)
    {
        if (ElementOf(type) is { } element)
            return OfType(element) is { } one ? PascalCase.Plural(one) : null;
        if (
            type
            is not INamedTypeSymbol
            {
                SpecialType: SpecialType.None,
                IsTupleType: false,
                IsGenericType: false,
                Name: not ("" or "StringBuilder")
            }
        )
            return null;
        return type.TypeKind == TypeKind.Interface && NodeExtensions.IsInterfaceName(type.Name)
            ? type.Name.Substring(1)
            : type.Name;
    }

    public static ITypeSymbol? ElementOf(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { TypeArguments.Length: > 0 } named
                when named.AllInterfaces.Any(one => one.Name == "IEnumerable") => named.TypeArguments.Last(),
            _ => null,
        };

    private static string WithoutPrefix(string name)
    {
        var prefix = Array.Find(Prefixes, one =>
            name.Length > one.Length && name.StartsWith(one, StringComparison.Ordinal) && char.IsUpper(name[one.Length])
        );
        var bare = name.Substring(prefix?.Length ?? 0);
        return bare.EndsWith("Async", StringComparison.Ordinal)
            ? bare.Substring(0, bare.Length - "Async".Length)
            : bare;
    }

    private static ExpressionSyntax LeftmostOf(ExpressionSyntax expression)
    {
        while (expression.Bare() is BinaryExpressionSyntax binary)
            expression = binary.Left is LiteralExpressionSyntax ? binary.Right : binary.Left;
        return expression;
    }

    private string? OfEquality(ExpressionSyntax subject, ExpressionSyntax value) =>
        value.IsKind(SyntaxKind.NullLiteralExpression)
            ? OfExpression(subject) is { } noun
                ? "Missing" + noun
                : null
            : (model.GetConstantValue(value).HasValue ? OfConstant(value) : null) ?? OfExpression(subject);

    private string? OfGuarded(ConditionalAccessExpressionSyntax access) =>
        access.WhenNotNull is MemberBindingExpressionSyntax member && !Queries.Contains(member.LastName())
            ? OfName(member.LastName(), () => null)
            : OfExpression(access.Expression);

    // A test or a lookup is about what it finds, or else about what it is given.
    private string? OfCall(InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments;
        if (
            arguments.LastOrDefault()?.Expression is DeclarationExpressionSyntax
            {
                Designation: SingleVariableDesignationSyntax found
            } declared
        )
            return OfName(found.Identifier.ValueText, () => model.GetTypeInfo(declared).Type);

        var isOfFramework =
            model.GetSymbolInfo(call).Symbol is IMethodSymbol
            {
                IsStatic: true,
                DeclaringSyntaxReferences.IsEmpty: true
            };
        return isOfFramework && arguments.Count > 0
            ? OfExpression(arguments[0].Expression)
            : OfExpression(call.Expression);
    }
}
