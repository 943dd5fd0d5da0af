namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class StaticWrite()
    : Rule("SR3010", "Write to an unexplained static field", Category.Readability, Severity.Suggestion, 1)
{
    // Those that are not safe for several threads.
    private static readonly string[] Collections =
    [
        "List",
        "Dictionary",
        "HashSet",
        "Queue",
        "Stack",
        "LinkedList",
        "SortedList",
        "SortedSet",
        "SortedDictionary",
        "ArrayList",
        "IList",
        "IDictionary",
    ];
    private static readonly string[] Mutators =
    [
        "Add",
        "TryAdd",
        "AddRange",
        "Insert",
        "Remove",
        "RemoveAt",
        "RemoveAll",
        "Clear",
        "Push",
        "Pop",
        "Enqueue",
        "Dequeue",
    ];

    /// <summary>The uses of a static field in its own type, by its bare name or through the type's.</summary>
    public static IEnumerable<ExpressionSyntax> UsesOf(Variable field, SourceFile file)
    {
        var owner = (field.Scope as BaseTypeDeclarationSyntax)?.Identifier.ValueText;
        foreach (var name in file.Tokens.UsesOf(field.Identifier.Text).Cast<ExpressionSyntax>())
        {
            if (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
            {
                if (access.Expression.LastName() == owner)
                    yield return access;
            }
            else if (file.Variables.Resolve(name)?.Node == field.Node)
            {
                yield return name;
            }
        }
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var shared in file.Variables.All)
        {
            if (
                DeclarationOfShared(shared, file.Settings) is not { } declaration
                || declaration.AttributeLists.Has("ThreadStatic")
                || file.Comments.AnyIn(declaration.FullSpan)
            )
                continue;

            // A program's own class holds its state, and so does a test's.
            if (
                shared.Scope is TypeDeclarationSyntax { Identifier.Text: "Program" }
                || TestCode.IsInFixture(declaration)
            )
                continue;

            var kind = shared.Kind == VariableKind.Property ? "property" : "field";
            var writes = UsesOf(shared, file)
                .Where(use =>
                    Changes(use, shared, file.Settings)
                    && !IsDeliberate(use, shared, file)
                    && !IsOwnBookkeeping(use, declaration, file)
                );
            var firstWrites = writes
                .GroupBy(use => file.ProcedureAt(use.SpanStart))
                .Where(same => !same.All(write => StaticLifecycle.Includes(write, same.Key)))
                .Select(same => same.First());
            foreach (
                var write in firstWrites.Where(write => !IsModuleState(declaration) && !SupportCode.Contains(write))
            )
            {
                report.Add(
                    write.Span,
                    $"This writes to the static {kind} '{shared.Name}', which every thread shares and no comment "
                        + $"explains; pass the state in, or comment the {kind}",
                    1,
                    write.Parent?.Span
                );
            }
        }
    }

    private static MemberDeclarationSyntax? DeclarationOfShared(Variable variable, Settings settings)
    {
        if (!settings.Sees(Capability.StaticPropertiesAndCollections))
            return variable.IsMutableStatic ? variable.Field : null;

        var isAutomatic =
            variable.Node is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
            && accessors.All(accessor => accessor is { Body: null, ExpressionBody: null });
        var declaration = isAutomatic ? (MemberDeclarationSyntax)variable.Node : variable.Field;
        return declaration?.Modifiers.Any(SyntaxKind.StaticKeyword) == true ? declaration : null;
    }

    // State that only a static class itself can write is what that class is for.
    private static bool IsModuleState(MemberDeclarationSyntax declaration)
    {
        var accessors = (declaration as PropertyDeclarationSyntax)?.AccessorList?.Accessors ?? default;
        var hasPrivateSetter = accessors.Any(accessor => accessor.Modifiers.Any(SyntaxKind.PrivateKeyword));
        return declaration.Parent is ClassDeclarationSyntax owner
            && owner.Modifiers.Any(SyntaxKind.StaticKeyword)
            && (IsPrivate(declaration) || hasPrivateSetter);
    }

    private static bool IsPrivate(MemberDeclarationSyntax declaration) =>
        !declaration.Modifiers.Any(modifier =>
            modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.InternalKeyword or SyntaxKind.ProtectedKeyword
        );

    private static bool Changes(ExpressionSyntax use, Variable shared, Settings settings)
    {
        if (use.IsWritten())
            return true;

        var type = (shared.Initializer as ObjectCreationExpressionSyntax)?.Type ?? shared.Type;
        if (!settings.Sees(Capability.StaticPropertiesAndCollections) || !Collections.Contains(type?.LastName()))
            return false;
        return use.Parent is ElementAccessExpressionSyntax element
            ? element.IsWritten()
            : use.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } call
                && Mutators.Contains(call.LastName());
    }

    // A static method that only replaces a private value keeps a cache or a handle. A step or an instance's write is a
    // race.
    private static bool IsOwnBookkeeping(ExpressionSyntax write, MemberDeclarationSyntax declaration, SourceFile file)
    {
        var isByStatic =
            file.ProcedureAt(write.SpanStart)?.Member is MemberDeclarationSyntax member
            && member.Modifiers.Any(SyntaxKind.StaticKeyword);
        return IsPrivate(declaration) && isByStatic && write.Parent.IsKind(SyntaxKind.SimpleAssignmentExpression);
    }

    private static bool IsDeliberate(ExpressionSyntax write, Variable shared, SourceFile file) =>
        IsInitialization(write, file)
        || file.Comments.Near(write.SpanStart)
        || write
            .Ancestors()
            .Any(around =>
                around is LockStatementSyntax || (around is IfStatementSyntax guard && IsLazySetUp(guard, shared))
            );

    // "if (cache == null)" or "if (!isInitialized)" around the write.
    private static bool IsLazySetUp(IfStatementSyntax guard, Variable shared) =>
        guard.Condition.Bare() switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "==" } test => (
                test.Left.LastName() == shared.Name
                && test.Right is LiteralExpressionSyntax { Token.Value: null or false }
            ) || (test.Right.LastName() == shared.Name && test.Left.IsKind(SyntaxKind.NullLiteralExpression)),
            IsPatternExpressionSyntax { Pattern: ConstantPatternSyntax } test => test.Expression.LastName()
                == shared.Name,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!", Operand: var operand } => operand.LastName()
                == shared.Name
                || operand.LastName().IndexOf("init", StringComparison.OrdinalIgnoreCase) >= 0,
            _ => false,
        };

    // A setter's write to its own field is the property, which is documented in its own right.
    private static bool IsInitialization(ExpressionSyntax write, SourceFile file) =>
        write.Parent.IsKind(SyntaxKind.CoalesceAssignmentExpression)
        || write.Parent?.ParentOutsideParentheses().IsKind(SyntaxKind.CoalesceExpression) == true
        || file.ProcedureAt(write.SpanStart)?.Node.IsKind(SyntaxKind.SetAccessorDeclaration) == true
        || (
            file.ProcedureAt(write.SpanStart)?.Node is ConstructorDeclarationSyntax constructor
            && constructor.Modifiers.Any(SyntaxKind.StaticKeyword)
        );
}
