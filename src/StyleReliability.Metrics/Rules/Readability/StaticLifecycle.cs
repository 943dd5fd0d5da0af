namespace StyleReliability.Metrics.Rules.Readability;

/// <summary>Tells the writes that set shared state up or take it down, which are meant to reach all its users.</summary>
internal static class StaticLifecycle
{
    private static readonly HashSet<string> Stages =
    [
        .. "init initialize initialise initialized setup configure register install awake main".Split(' '),
        .. "start startup launched load loaded reload enable".Split(' '),
        .. "reset clear dispose destroy shutdown stop unload unregister disable cleanup exit".Split(' '),
    ];

    public static bool Includes(ExpressionSyntax write, Procedure? procedure)
    {
        if (write.Parent is AssignmentExpressionSyntax { Right: ThisExpressionSyntax })
            return true;

        var isStep = write.IsWritten() && !write.Parent.IsKind(SyntaxKind.SimpleAssignmentExpression);
        return !isStep && procedure is not null && (IsStage(procedure.OwnName) || IsStaticSetter(write, procedure));
    }

    // A static method that replaces a static value is a setter by another name.
    private static bool IsStaticSetter(ExpressionSyntax write, Procedure procedure) =>
        write.IsWritten()
        && procedure.Member is MemberDeclarationSyntax member
        && member.Modifiers.Any(SyntaxKind.StaticKeyword);

    // As in "Initialize", "OnStartup" and "LoadSettings".
    private static bool IsStage(string name) =>
        IdentifierWords.Split(name).FirstOrDefault(word => word is not ("on" or "pre" or "post")) is { } verb
        && Stages.Contains(verb);
}
