using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Metrics.Design;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>Tells rows of data, which look alike by nature, from code.</summary>
internal static class DataTables
{
    private const int MinRows = 5;

    public static bool IsTable(SyntaxNode node) =>
        node switch
        {
            InitializerExpressionSyntax list => AreRows(list.Expressions, IsData),
            CollectionExpressionSyntax list => AreRows(list.Elements, element =>
                element is ExpressionElementSyntax item && IsData(item.Expression)
            ),
            SwitchExpressionSyntax choice => AreRows(choice.Arms, arm =>
                arm.Expression is ThrowExpressionSyntax || IsData(arm.Expression)
            ),
            SwitchStatementSyntax choice => AreRows(choice.Sections, section =>
                FlatTables.IsRow(section) && section.Statements.All(IsDataOrExit)
            ),
            _ => false,
        };

    /// <summary>How many statements from this one on are the rows of one table; 0 if it starts none.</summary>
    public static int RowsFrom(SyntaxList<StatementSyntax> statements, int first)
    {
        if (statements.Count - first < MinRows || !IsRow(statements[first]))
            return 0;

        if (FlatTables.SubjectOf(statements[first]) is not { } subject)
            return 0;

        var end = first + 1;
        while (end < statements.Count && IsRow(statements[end]) && FlatTables.SubjectOf(statements[end]) == subject)
            end++;

        return end - first >= MinRows ? end - first : 0;
    }

    private static bool AreRows<T>(IReadOnlyList<T> rows, Func<T, bool> isRow) =>
        rows.Count >= MinRows && rows.All(isRow);

    private static bool IsRow(StatementSyntax statement) =>
        statement switch
        {
            YieldStatementSyntax { Expression: { } value } => IsData(value),
            ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax { Right: var value } assignment } =>
                assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
                    && value is not MemberAccessExpressionSyntax
                    && IsData(value),
            ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } => TypeRoles.IsRegistration(call)
                || NamesType(call)
                || HoldsLiterals(call.ArgumentList),
            _ => false,
        };

    // As in "mappings.Add<float>(…)".
    private static bool NamesType(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name: GenericNameSyntax, Expression: IdentifierNameSyntax };

    private static bool HoldsLiterals(ArgumentListSyntax list) =>
        AreData(list)
        && list.Arguments.Any(argument =>
            argument.Expression is LiteralExpressionSyntax or BaseObjectCreationExpressionSyntax
        );

    private static bool IsDataOrExit(StatementSyntax statement) =>
        statement is BreakStatementSyntax or ThrowStatementSyntax
        || IsRow(statement)
        || (statement is ReturnStatementSyntax { Expression: { } value } && IsData(value));

    private static bool AreData(ArgumentListSyntax? list) =>
        list?.Arguments.All(argument => IsData(argument.Expression)) != false;

    private static bool IsData(ExpressionSyntax value) =>
        value switch
        {
            LiteralExpressionSyntax or IdentifierNameSyntax or TypeOfExpressionSyntax or PredefinedTypeSyntax => true,
            MemberAccessExpressionSyntax access => IsData(access.Expression),
            PrefixUnaryExpressionSyntax signed => IsData(signed.Operand),
            CastExpressionSyntax cast => IsData(cast.Expression),
            AssignmentExpressionSyntax entry => entry.Left is ImplicitElementAccessSyntax
                ? IsData(entry.Right)
                : entry.Right is not IdentifierNameSyntax && IsData(entry.Right) && !IsMapping(entry),
            TupleExpressionSyntax tuple => tuple.Arguments.All(argument => IsData(argument.Expression)),
            InitializerExpressionSyntax list => list.Expressions.All(IsData),
            CollectionExpressionSyntax list => list.Elements.All(element =>
                element is ExpressionElementSyntax item && IsData(item.Expression)
            ),
            ImplicitArrayCreationExpressionSyntax array => IsData(array.Initializer),
            ArrayCreationExpressionSyntax array => array.Initializer is null || IsData(array.Initializer),
            BaseObjectCreationExpressionSyntax made => AreData(made.ArgumentList)
                && (made.Initializer is null || IsData(made.Initializer)),
            InvocationExpressionSyntax call => call.ArgumentList.Arguments.Count > 0
                && call.ArgumentList.Arguments.All(argument => argument.Expression is LiteralExpressionSyntax),
            _ => false,
        };

    // "Name = source.Name" copies a value, and states none.
    private static bool IsMapping(AssignmentExpressionSyntax entry)
    {
        var owner = (entry.Right as MemberAccessExpressionSyntax)?.Expression as IdentifierNameSyntax;
        return owner?.Identifier.ValueText is [var first, ..] && !char.IsUpper(first);
    }
}
