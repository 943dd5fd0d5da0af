using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Naming;
using static StyleReliability.CodeFixes.Extraction.Naming.MethodName;
using static StyleReliability.CodeFixes.Extraction.Naming.Vagueness;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Names a method after the one value that it yields.</summary>
internal static class ValueNames
{
    private static readonly string[] Questions =
    [
        "Is",
        "Has",
        "Should",
        "Can",
        "Needs",
        "Requires",
        "Supports",
        "Contains",
    ];

    public static string? NounOf(LocalVariable variable) => Subjects.OfName(variable.Name, () => variable.Type);

    public static IEnumerable<MethodName> Propose(RunSummary run)
    {
        var results = run.Source.Results;
        var nouns = results.ConvertAll(result => NounOf(result.Variable));
        if (nouns.Count == 0 || nouns.Contains(null))
            return [];

        bool IsOfResult(Effect effect) =>
            effect.Verb == Effect.Throw
            || (effect is { Verb: Effect.Set, Target: null } && nouns.Contains(effect.Detail))
            || nouns.Contains(effect.Target);
        var vagueness = run.Effects.TrueForAll(IsOfResult) ? Exact : Loose;
        if (nouns.Count > 1)
            return Join(vagueness + General, "Get", nouns[0], "And", nouns[1]);

        var variable = results[0].Variable;
        if (variable.Type.SpecialType == SpecialType.System_Boolean)
            return AsQuestion(variable.Name) is { } question
                ? Join(vagueness, question)
                : Join(vagueness + Loose, "Check", nouns[0]);

        // One word, such as "Args", needs another where the run is about one part of it.
        var verb = VerbFor(results[0], run.Source.Bound);
        var part = run.Topics.Find(topic =>
            topic.Kind == TopicKind.Case
            || (results[0].IsParameter && topic.Kind is TopicKind.Condition or TopicKind.Choice)
        );
        var isPlain = PascalCase.Split(nouns[0]!).Count() == 1;
        return
        [
            .. Join(vagueness + (isPlain ? Exact : Fair), verb, part?.Noun, nouns[0]),
            .. Join(vagueness + (isPlain ? Fair / 2 : Exact), verb, nouns[0]),
            .. Join(vagueness + General, "Determine", nouns[0]),
        ];
    }

    // "prefixIsWholeName" asks "IsPrefixWholeName".
    private static string? AsQuestion(string variable)
    {
        var words = PascalCase.Split(PascalCase.FromName(variable)).ToList();
        var verb = words.FindIndex(Questions.Contains);
        return verb < 0 ? null : words[verb] + string.Concat(words.Where((_, index) => index != verb));
    }

    private static string VerbFor(Crossing result, BoundRun run)
    {
        var variable = result.Variable;
        var type = variable.Type;
        if (result.IsParameter)
            return IsAppendedTo(variable, run) ? "Append"
                : ReadsOldValue(variable, run) ? "Adjust"
                : "Resolve";

        var loops = run.Nodes.Exists(node => node.IsLoop());
        var start = (variable.Declaration as VariableDeclaratorSyntax)?.Initializer?.Value;
        return start switch
        {
            _ when Subjects.ElementOf(type) is not null && loops => "Collect",
            BaseObjectCreationExpressionSyntax => "Build",
            _ when IsNumber(type) => "Calculate",
            null or LiteralExpressionSyntax when loops && type.IsReferenceType => "Find",
            _ => "Get",
        };
    }

    private static bool IsNumber(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    private static bool IsAppendedTo(LocalVariable variable, BoundRun run) =>
        variable.Type.SpecialType == SpecialType.System_String
        && variable.Uses.Exists(use =>
            run.Holds(use) && use.IsWritten() && use.Parent.IsKind(SyntaxKind.AddAssignmentExpression)
        );

    // As in "total += price" or "query = query.Where(…)".
    private static bool ReadsOldValue(LocalVariable variable, BoundRun run) =>
        variable.Uses.Exists(use => run.Holds(use) && (IsStepped(use) || FeedsItself(use)));

    private static bool IsStepped(IdentifierNameSyntax use) =>
        use.IsWritten()
        && use.Parent?.Kind() is not (SyntaxKind.SimpleAssignmentExpression or SyntaxKind.CoalesceAssignmentExpression);

    private static bool FeedsItself(IdentifierNameSyntax use) =>
        use.FirstAncestorOrSelf<AssignmentExpressionSyntax>() is { Left: var target }
        && target != use
        && target.LastName() == use.LastName();
}
