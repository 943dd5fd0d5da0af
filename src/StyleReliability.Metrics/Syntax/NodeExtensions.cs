namespace StyleReliability.Metrics.Syntax;

/// <summary>Questions about a single node that several rules and fixes ask.</summary>
internal static class NodeExtensions
{
    // Roslyn compares trees recursively, so only short ones are compared.
    private const int MaxComparedLength = 300;

    public static bool IsComment(this SyntaxTrivia trivia) =>
        trivia.Kind()
            is SyntaxKind.SingleLineCommentTrivia
                or SyntaxKind.MultiLineCommentTrivia
                or SyntaxKind.SingleLineDocumentationCommentTrivia
                or SyntaxKind.MultiLineDocumentationCommentTrivia;

    public static bool Is(this AttributeSyntax attribute, string name) =>
        attribute.Name.LastName() is var written
        && written.StartsWith(name, StringComparison.Ordinal)
        && written.Substring(name.Length) is "" or "Attribute";

    /// <summary>The rightmost identifier of a name or member access; empty for any other expression.</summary>
    public static string LastName(this ExpressionSyntax expression) =>
        expression switch
        {
            SimpleNameSyntax simple => simple.Identifier.ValueText,
            QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
            AliasQualifiedNameSyntax alias => alias.Name.Identifier.ValueText,
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
            _ => "",
        };

    public static bool IsInterfaceName(string name) =>
        name.Length > 2 && name[0] == 'I' && char.IsUpper(name[1]) && name.Skip(2).Any(char.IsLower);

    public static bool Has(this SyntaxList<AttributeListSyntax> lists, params string[] names) =>
        lists.Count > 0 && lists.Any(list => list.Attributes.Any(attribute => names.Any(name => attribute.Is(name))));

    public static ExpressionSyntax Bare(this ExpressionSyntax expression)
    {
        while (expression is ParenthesizedExpressionSyntax parenthesized)
            expression = parenthesized.Expression;
        return expression;
    }

    public static SyntaxNode? ParentOutsideParentheses(this SyntaxNode node)
    {
        var parent = node.Parent;
        while (parent is ParenthesizedExpressionSyntax or ParenthesizedPatternSyntax)
            parent = parent.Parent;
        return parent;
    }

    public static bool SameAs(this ExpressionSyntax left, ExpressionSyntax right) =>
        left.FullSpan.Length < MaxComparedLength
        && right.FullSpan.Length < MaxComparedLength
        && SyntaxFactory.AreEquivalent(left.Bare(), right.Bare());

    /// <summary>Whether a statement counts as executable.</summary>
    public static bool IsExecutable(this StatementSyntax statement) =>
        statement.Kind() switch
        {
            SyntaxKind.Block
            or SyntaxKind.EmptyStatement
            or SyntaxKind.LabeledStatement
            or SyntaxKind.LocalFunctionStatement => false,
            SyntaxKind.LocalDeclarationStatement => statement
                is LocalDeclarationStatementSyntax { IsConst: false } local
                && local.Declaration.Variables.Any(variable => variable.Initializer is not null),
            _ => true,
        };

    public static StatementSyntax WithoutLabels(this StatementSyntax statement)
    {
        while (statement is LabeledStatementSyntax labeled)
            statement = labeled.Statement;
        return statement;
    }

    /// <summary>The statement that a branch, loop, <c>using</c>, <c>lock</c> or <c>fixed</c> governs.</summary>
    public static StatementSyntax? Governed(this SyntaxNode node) =>
        node switch
        {
            IfStatementSyntax branch => branch.Statement,
            ElseClauseSyntax clause => clause.Statement,
            WhileStatementSyntax loop => loop.Statement,
            DoStatementSyntax loop => loop.Statement,
            ForStatementSyntax loop => loop.Statement,
            CommonForEachStatementSyntax loop => loop.Statement,
            UsingStatementSyntax scope => scope.Statement,
            LockStatementSyntax scope => scope.Statement,
            FixedStatementSyntax scope => scope.Statement,
            _ => null,
        };

    public static bool IsLoop(this SyntaxNode node) =>
        node is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax;

    /// <summary>The body of a procedure or lambda, where it is a block.</summary>
    public static bool IsFunctionBody(this SyntaxNode? node) =>
        node is BlockSyntax
        && node.Parent
            is BaseMethodDeclarationSyntax
                or AccessorDeclarationSyntax
                or LocalFunctionStatementSyntax
                or AnonymousFunctionExpressionSyntax;

    /// <summary>The only statement of a block, or the statement itself.</summary>
    public static StatementSyntax Single(this StatementSyntax statement) =>
        statement is BlockSyntax { Statements.Count: 1 } block ? block.Statements[0] : statement;

    /// <summary>The statement after this one in the same block or switch section.</summary>
    public static StatementSyntax? Next(this StatementSyntax statement)
    {
        var next = statement.GetLastToken().Next().Parent;
        while (next is not null && next.Parent != statement.Parent)
            next = next.Parent;
        return next as StatementSyntax;
    }

    /// <summary>Whether a member's signature is dictated by a base type, an interface or native code.</summary>
    public static bool IsDictated(this SyntaxNode? member) =>
        member switch
        {
            MethodDeclarationSyntax { ExplicitInterfaceSpecifier: not null }
            or PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: not null } => true,
            MemberDeclarationSyntax declared => declared.Modifiers.Any(SyntaxKind.OverrideKeyword)
                || declared.Modifiers.Any(SyntaxKind.ExternKeyword),
            LocalFunctionStatementSyntax local => local.Modifiers.Any(SyntaxKind.ExternKeyword),
            _ => false,
        };

    /// <summary>Whether the expression is assigned to, stepped, or passed as <c>out</c>.</summary>
    public static bool IsWritten(this ExpressionSyntax expression) =>
        expression.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == expression
                && assignment.Parent is not InitializerExpressionSyntax,
            ArgumentSyntax argument => argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword),
            var parent => parent?.Kind()
                is SyntaxKind.PreIncrementExpression
                    or SyntaxKind.PreDecrementExpression
                    or SyntaxKind.PostIncrementExpression
                    or SyntaxKind.PostDecrementExpression,
        };
}
