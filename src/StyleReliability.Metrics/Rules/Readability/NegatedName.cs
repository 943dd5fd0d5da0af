namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class NegatedName()
    : Rule("SR3008", "Boolean is named as a negation", Category.Readability, Severity.Suggestion, 1)
{
    private static readonly string[] Negations =
    [
        "not",
        "isNot",
        "hasNo",
        "hasNot",
        "doNot",
        "doesNot",
        "dont",
        "isnt",
        "cannot",
        "shouldNot",
    ];

    // These are the names of things, in HTTP, SQL and elsewhere.
    private static readonly string[] Terms =
    [
        "NotFound",
        "NotModified",
        "NotImplemented",
        "NotSupported",
        "NotAllowed",
        "NotAcceptable",
        "NotApplicable",
        "NotAvailable",
        "NotNull",
        "NotEqual",
        "NotExist",
        "NotMapped",
        "NotANumber",
        "NotBefore",
        "NotAfter",
        "DoNotTrack",
        "DoNotDisturb",
        "DoNotReply",
        "DontFragment",
    ];

    public static IEnumerable<Variable> Find(SourceFile file) =>
        file
            .Variables.All.Where(variable =>
                variable.TypeKeyword == SyntaxKind.BoolKeyword && IsNegation(variable.Name)
            )
            .Where(variable =>
                !variable.Node.IsDictated() && !(variable.Kind == VariableKind.Parameter && variable.Scope.IsDictated())
            );

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var variable in Find(file).Where(variable => !IsTerm(variable.Name) && !ReadsWell(variable, file)))
        {
            report.Add(
                variable.Identifier.Span,
                $"'{variable.Name}' is a negation, so '!{variable.Name}' is a double one; name it for the true case"
            );
        }
    }

    // "IsNotEmpty => !IsEmpty" is there to spare its callers a "!". A local that is only tested for true needs none.
    private static bool ReadsWell(Variable variable, SourceFile file)
    {
        if (variable.Node is PropertyDeclarationSyntax property)
            return property.ExpressionBody is not null;
        if (variable.Kind is VariableKind.Field or VariableKind.Parameter)
            return false;

        var uses = file.Variables.UsesOf(variable).ToList();
        return uses.Count > 0 && !uses.Exists(use => use.Parent.IsKind(SyntaxKind.LogicalNotExpression));
    }

    private static bool IsTerm(string name) =>
        Terms.Any(term => name.Replace("_", "").IndexOf(term, StringComparison.OrdinalIgnoreCase) >= 0);

    private static bool IsNegation(string name)
    {
        var words = name.TrimStart('_');
        return Negations.Any(negation =>
            words.Length > negation.Length
            && words.StartsWith(negation, StringComparison.OrdinalIgnoreCase)
            && (
                words[negation.Length] == '_'
                || (char.IsUpper(words[negation.Length]) && char.IsLower(words[negation.Length - 1]))
            )
        );
    }
}
