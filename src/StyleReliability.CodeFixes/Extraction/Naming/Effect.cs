using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Something that a run does to the world outside it, such as "Add" to "Orders".</summary>
/// <param name="Detail">The rest of the called method's name, or the property that is set.</param>
/// <param name="Target">What it is done to, where the code names that.</param>
internal sealed record Effect(string Verb, string Detail, string? Target)
{
    public const string Set = "Set";
    public const string Add = "Add";
    public const string Throw = "Throw";

    private const int MinLettersOfVerb = 3;

    private static readonly string[] WaysToAdd =
    [
        "Add",
        "AddRange",
        "TryAdd",
        "Insert",
        "Enqueue",
        "Push",
        "UnionWith",
    ];
    private static readonly HashSet<string> OfLogging = IdentifierWords.Set("log logger trace debug assert dispose");

    /// <summary>In their order. Logging, handling errors, raising a flag and changing its own variables are none.</summary>
    public static List<Effect> FindAll(BoundRun run, Subjects subjects)
    {
        var own = new HashSet<SyntaxNode>(
            run.Member.Variables.Where(one =>
                    run.Run.Span.Contains(one.Position) && one.Declaration is not ForEachStatementSyntax
                )
                .SelectMany(one => one.Uses)
        );
        Effect? Find(SyntaxNode node) =>
            node switch
            {
                ThrowStatementSyntax { Expression: not null } => new(Throw, "", null),
                ExpressionStatementSyntax statement
                    when Unwrap(statement.Expression) is var done && !own.Contains(RootOf(done)) => FromExpression(
                    done,
                    subjects
                ),
                _ => null,
            };
        return
        [
            .. run.Nodes.Where(node => node is StatementSyntax && !IsRecovery(node, run)).Select(Find).OfType<Effect>(),
        ];
    }

    private static bool IsRecovery(SyntaxNode statement, BoundRun run) =>
        statement.Ancestors().TakeWhile(run.Holds).Any(outer => outer is CatchClauseSyntax or FinallyClauseSyntax);

    private static Effect? FromExpression(ExpressionSyntax done, Subjects subjects) =>
        done switch
        {
            InvocationExpressionSyntax call when !OfLogging.Overlaps(IdentifierWords.In(call.Expression)) => FromCall(
                call,
                subjects
            ),
            AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax element } => new(
                Add,
                "",
                subjects.OfExpression(element.Expression)
            ),
            AssignmentExpressionSyntax { Left: MemberAccessExpressionSyntax member } => new(
                Set,
                PascalCase.FromName(member.LastName()),
                subjects.OfExpression(member.Expression)
            ),
            AssignmentExpressionSyntax { Right.RawKind: (int)SyntaxKind.TrueLiteralExpression } => null,
            AssignmentExpressionSyntax assignment => FromVariable(assignment.Left, subjects),
            PostfixUnaryExpressionSyntax step => FromVariable(step.Operand, subjects),
            _ => null,
        };

    private static Effect? FromVariable(ExpressionSyntax variable, Subjects subjects) =>
        subjects.OfExpression(variable) is { } noun ? new(Set, noun, null) : null;

    private static Effect? FromCall(InvocationExpressionSyntax call, Subjects subjects)
    {
        var name = call.Expression.LastName();
        var target = subjects.OfExpression((call.Expression as MemberAccessExpressionSyntax)?.Expression);
        if (WaysToAdd.Contains(name))
            return new(Add, "", target);

        var words = IdentifierWords.Split(name).Where(word => word is not ("async" or "try")).ToList();
        if (
            name.StartsWith(Throw, StringComparison.Ordinal)
            || name.EndsWith(nameof(Exception), StringComparison.Ordinal)
        )
            return new(Throw, "", null);
        if (words.Count == 0 || words[0].Length < MinLettersOfVerb)
            return null;

        // The rest of "WriteLine" or "AppendFormat" says how, and not what.
        var detail = words[0] is "write" or "append" or "emit" ? "" : PascalCase.FromWords(words.Skip(1));
        return new(PascalCase.FromWords([words[0]]), detail, target);
    }

    // Without "await" and what configures it. An assignment of a call's result to a discard is that call.
    private static ExpressionSyntax Unwrap(ExpressionSyntax expression) =>
        expression switch
        {
            AwaitExpressionSyntax awaited => Unwrap(awaited.Expression),
            InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ConfigureAwait" } access
            } => access.Expression,
            AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.ValueText: "_" } } discarded => Unwrap(
                discarded.Right
            ),
            _ => expression,
        };

    // The variable that an assignment or an addition to a collection starts from.
    private static SyntaxNode RootOf(ExpressionSyntax done) =>
        done is InvocationExpressionSyntax call && !WaysToAdd.Contains(call.Expression.LastName())
            ? done
            : done.GetFirstToken().Parent!;
}
