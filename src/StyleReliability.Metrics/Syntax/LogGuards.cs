namespace StyleReliability.Metrics.Syntax;

/// <summary>Tells an <c>if</c> that only asks whether to log, which decides nothing about the program's work.</summary>
internal static class LogGuards
{
    private static readonly HashSet<string> OfSwitches = IdentifierWords.Set(
        "log logger logging trace tracer tracing debug verbose verbosity enabled"
    );

    private static readonly HashSet<string> OfCalls = IdentifierWords.Set(
        "log logger logging trace tracer debug verbose console diagnostic diagnostics"
    );

    public static bool IsGuard(IfStatementSyntax branch) =>
        branch is { Else: null, Parent: not ElseClauseSyntax }
        && branch.Statement.Single() is ExpressionStatementSyntax statement
        && CalledBy(statement.Expression) is { } called
        && OfCalls.Overlaps(IdentifierWords.In(called))
        && OfSwitches.Overlaps(IdentifierWords.In(branch.Condition));

    // For "logger?.Write(…)", it is the logger.
    private static ExpressionSyntax? CalledBy(ExpressionSyntax expression) =>
        expression switch
        {
            InvocationExpressionSyntax call => call.Expression,
            ConditionalAccessExpressionSyntax { WhenNotNull: InvocationExpressionSyntax } access => access.Expression,
            _ => null,
        };
}
