using StyleReliability.CodeFixes.Extraction.Analysis;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Hands out names that nothing in a member or in its scope has, and none of them twice.</summary>
internal sealed class FreeNames(BoundMember member)
{
    private static readonly string[] OfOutParameters = ["result", "found", "outcome", "answer", "earlyResult"];

    private readonly HashSet<string> taken = [];
    private readonly HashSet<string> ofMember =
    [
        .. member
            .Node.DescendantTokens()
            .Where(token => token.Parent is not SimpleNameSyntax)
            .Select(token => token.ValueText),
    ];

    /// <summary>The best that is free, without taking it.</summary>
    public MethodName Find(ExtractableRun run) => MethodNames.Propose(run).First(name => IsFree(name.Text));

    public string TakeForMethod(ExtractableRun run) => Take(Find(run).Text);

    public string TakeForOutParameter()
    {
        var numbered = Enumerable.Range(2, int.MaxValue - 2).Select(number => OfOutParameters[0] + number);
        return Take(OfOutParameters.Concat(numbered).First(IsFree));
    }

    private string Take(string name)
    {
        taken.Add(name);
        return name;
    }

    // A new member hides an inherited one, an extension, or one of an outer type, for all the code of its type.
    private bool IsFree(string name) =>
        !taken.Contains(name)
        && SyntaxFacts.IsValidIdentifier(name)
        && !ofMember.Contains(name)
        && member.Model.LookupSymbols(member.Node.Span.End - 1, name: name).IsEmpty
        && member
            .Model.LookupSymbols(
                member.Node.Span.End - 1,
                member.Model.GetDeclaredSymbol(member.Type),
                name,
                includeReducedExtensionMethods: true
            )
            .IsEmpty;
}
