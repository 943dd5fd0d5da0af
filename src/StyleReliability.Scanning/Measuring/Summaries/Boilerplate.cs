using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Metrics.Design;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>Tells the statements that each module or method must have of its own: registrations and checks of arguments.</summary>
internal static class Boilerplate
{
    public static bool Includes(SyntaxNode code) => ChecksArgument(code) || Wiring.IsWiring(code);

    private static bool ChecksArgument(SyntaxNode code) =>
        code switch
        {
            IfStatementSyntax { Else: null } guard => RejectsArgument(guard.Statement),
            ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } => call
                .Expression.LastName()
                .StartsWith("ThrowIf", StringComparison.Ordinal),
            _ => code is StatementSyntax statement && RejectsArgument(statement),
        };

    private static bool RejectsArgument(StatementSyntax statement) =>
        statement.Single() is ThrowStatementSyntax { Expression: ObjectCreationExpressionSyntax error }
        && error.Type.LastName().Contains("Argument", StringComparison.Ordinal);
}
