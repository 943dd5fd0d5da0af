namespace StyleReliability.Metrics.Rules.Structure;

/// <summary>Tells the catches whose type says why there is nothing to do.</summary>
internal static class ExpectedExceptions
{
    // The other end has gone, the work was called off, or the thing is as it was wanted.
    private static readonly string[] Endings =
    [
        "CanceledException",
        "CancelledException",
        "AbortException",
        "AbortedException",
        "InterruptedException",
        "DisposedException",
        "DisconnectedException",
        "ClosedException",
        "ConnectionResetException",
        "AlreadyExistsException",
        "EndOfStreamException",
        "SemaphoreFullException",
        "AbandonedMutexException",
        "NavigationException",
        "ExitGUIException",
    ];

    // An optional feature is missing.
    private static readonly string[] MissingFeatures =
    [
        "NotSupportedException",
        "NotImplementedException",
        "DllNotFoundException",
        "EntryPointNotFoundException",
        "FileLoadException",
        "TypeLoadException",
    ];

    // An IOException is not among them, since a close that fails loses what was not yet written.
    private static readonly string[] SignsOfGone =
    [
        "InvalidOperationException",
        "SocketException",
        "Win32Exception",
        "COMException",
    ];

    private static readonly string[] TidyingVerbs =
    [
        "Dispose",
        "Close",
        "Kill",
        "Cancel",
        "Abort",
        "Shutdown",
        "Disconnect",
    ];

    public static bool Include(CatchClauseSyntax clause)
    {
        var type = clause.Declaration?.Type.LastName() ?? "";
        var attempt = (TryStatementSyntax)clause.Parent!;
        return type.EndsWithAny(Endings)
            || type.EndsWithAny(MissingFeatures)
            || (type.EndsWithAny(SignsOfGone) && IsTidying(attempt.Block))
            || (type is "JSException" or "InvalidOperationException" && attempt.Catches.Any(IsForTeardown));
    }

    // Beside one of these, a vaguer exception is another sign of the same teardown.
    private static bool IsForTeardown(CatchClauseSyntax clause) =>
        clause.Declaration?.Type.LastName() is "JSDisconnectedException" or "ObjectDisposedException";

    // What is being closed or killed may be gone already.
    private static bool IsTidying(BlockSyntax tried) =>
        tried.Statements.Count > 0 && tried.Statements.All(statement => statement.DescendantNodes().Any(IsTidyingCall));

    private static bool IsTidyingCall(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: var callee and not SimpleNameSyntax }
        && TidyingVerbs.Contains(callee.LastName().Replace("Async", ""));
}
