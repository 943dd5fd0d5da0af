using StyleReliability.CodeFixes.Extraction.Analysis;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>Chooses where in its type a new private method goes.</summary>
internal static class Placement
{
    /// <summary>After its caller, unless the type has its private methods last.</summary>
    public static MemberDeclarationSyntax MemberBefore(BoundMember caller)
    {
        var members = caller.Type.Members;
        var methods = members
            .OfType<MethodDeclarationSyntax>()
            .Where(method => method.ExplicitInterfaceSpecifier is null);
        var isSorted = methods.SkipWhile(method => !IsPrivate(method)).All(IsPrivate);
        var last = members.LastOrDefault(member => member is not BaseTypeDeclarationSyntax && !IsPrivate(member));
        if (!isSorted || last is null || last.SpanStart <= caller.Node.SpanStart)
            return caller.Node;

        // Regions and conditions make the distance a matter of more than style.
        var between = TextSpan.FromBounds(caller.Node.FullSpan.End, last.SpanStart);
        return members.Any(member =>
            member.FullSpan.IntersectsWith(between) && member.GetLeadingTrivia().Any(trivia => trivia.IsDirective)
        )
            ? caller.Node
            : last;
    }

    public static bool IsPrivate(MemberDeclarationSyntax member) =>
        !member.Modifiers.Any(modifier =>
            modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.ProtectedKeyword or SyntaxKind.InternalKeyword
        );
}
