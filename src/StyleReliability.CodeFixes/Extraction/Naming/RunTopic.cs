using StyleReliability.CodeFixes.Naming;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>What a run is about, as its loop, its condition or its case says.</summary>
/// <param name="Noun">In Pascal case.</param>
internal sealed record RunTopic(string Noun, TopicKind Kind)
{
    private const double MinShareOfMain = 0.7;

    /// <summary>Those that there are, the most telling first.</summary>
    public static IEnumerable<RunTopic> FindAll(StatementRun run, Subjects subjects, SemanticModel model)
    {
        var compound = run
            .Statements.Where(one =>
                one is not (LocalDeclarationStatementSyntax or ExpressionStatementSyntax or ReturnStatementSyntax)
            )
            .ToList();
        var main = compound.OrderByDescending(one => one.Span.Length).FirstOrDefault();
        var isMain = main is not null && main.Span.Length >= MinShareOfMain * run.Span.Length;
        var own = main is null ? null : OfStatement(main, subjects, model);
        var around = OfHolder(run.Holder, subjects, model);
        var isAll =
            run.FirstIndex == 0 && run.Siblings.Skip(run.LastIndex + 1).All(rest => Exits.KeyOf(rest) is not null);
        RunTopic?[] ordered =
            isAll ? [around, isMain ? own : null]
            : isMain ? [own]
            : around?.Kind == TopicKind.Item ? [around]
            : [];
        return ordered.OfType<RunTopic>();
    }

    private static RunTopic? Create(string? noun, TopicKind kind) => noun is null ? null : new(noun, kind);

    private static RunTopic? OfHolder(SyntaxNode holder, Subjects subjects, SemanticModel model) =>
        (holder as SwitchSectionSyntax ?? holder.Parent) switch
        {
            SwitchSectionSyntax { Labels: var labels } => Create(OfLabel(labels[0], subjects), TopicKind.Case),
            ForEachStatementSyntax loop => Create(
                Subjects.OfName(loop.Identifier.ValueText, () => model.GetDeclaredSymbol(loop)?.Type),
                TopicKind.Item
            ),
            var loop when loop?.IsLoop() == true => Create(
                Singular(OfStatement((StatementSyntax)loop, subjects, model)?.Noun),
                TopicKind.Item
            ),
            IfStatementSyntax branch
                when !branch.Condition.Bare().IsKind(SyntaxKind.LogicalNotExpression)
                    || IsTestOfText(branch.Condition) => Create(subjects.OfCondition(branch.Condition), TopicKind.Case),
            CatchClauseSyntax clause => new(
                clause.Declaration?.Type.LastName() is { } name and not "Exception" ? name : "Failure",
                TopicKind.Case
            ),
            _ => null,
        };

    private static bool IsTestOfText(ExpressionSyntax condition) => condition.ToString().Contains("IsNullOr");

    private static string? OfLabel(SwitchLabelSyntax label, Subjects subjects) =>
        label switch
        {
            CaseSwitchLabelSyntax constant => Subjects.OfConstant(constant.Value),
            CasePatternSwitchLabelSyntax pattern => subjects.OfPattern(pattern.Pattern),
            _ => null,
        };

    private static RunTopic? OfStatement(StatementSyntax statement, Subjects subjects, SemanticModel model) =>
        statement switch
        {
            CommonForEachStatementSyntax loop => Create(OfCollection(loop, subjects, model), TopicKind.Collection),
            ForStatementSyntax { Condition: BinaryExpressionSyntax bound } => Create(
                OfBound(bound, subjects),
                TopicKind.Collection
            ),
            WhileStatementSyntax loop => Create(subjects.OfExpression(loop.Condition), TopicKind.Collection),
            IfStatementSyntax { Else: null } branch => Create(
                subjects.OfCondition(branch.Condition),
                TopicKind.Condition
            ),
            IfStatementSyntax branch => Create(
                subjects.OfExpression(
                    branch.Condition is IsPatternExpressionSyntax test ? test.Expression : branch.Condition
                ),
                TopicKind.Choice
            ),
            SwitchStatementSyntax choice => Create(subjects.OfExpression(choice.Expression), TopicKind.Choice),
            _ => BodyOf(statement)?.Statements.OrderByDescending(inner => inner.Span.Length).FirstOrDefault()
                is { } main
                ? OfStatement(main, subjects, model)
                : null,
        };

    private static BlockSyntax? BodyOf(StatementSyntax statement) =>
        (statement as TryStatementSyntax)?.Block ?? statement.Governed() as BlockSyntax;

    private static string? OfCollection(CommonForEachStatementSyntax loop, Subjects subjects, SemanticModel model)
    {
        var item = loop is ForEachStatementSyntax named
            ? Subjects.OfName(named.Identifier.ValueText, () => model.GetDeclaredSymbol(named)?.Type)
            : null;
        var collection = subjects.OfExpression(loop.Expression);
        return item is null || (collection is not null && collection == PascalCase.Plural(collection))
            ? collection
            : PascalCase.Plural(item);
    }

    // As "Rows" for "i < rowCount".
    private static string? OfBound(BinaryExpressionSyntax bound, Subjects subjects) =>
        subjects.OfExpression(bound.Right) is { } noun
        && WithoutEnding(WithoutEnding(noun, "Count"), "Length") is { Length: > 0 } counted
            ? PascalCase.Plural(counted)
            : null;

    private static string? Singular(string? noun) =>
        noun?.EndsWith("ies", StringComparison.Ordinal) == true ? WithoutEnding(noun, "ies") + "y"
        : noun?.EndsWith("s", StringComparison.Ordinal) == true
            ? WithoutEnding(noun, noun.EndsWithAny(["xes", "ches", "sses"]) ? "es" : "s")
        : null;

    private static string WithoutEnding(string noun, string ending) =>
        noun.EndsWith(ending, StringComparison.Ordinal) ? noun.Substring(0, noun.Length - ending.Length) : noun;
}

internal enum TopicKind
{
    /// <summary>The run is one round of a loop.</summary>
    Item,

    /// <summary>The run is the loop.</summary>
    Collection,

    /// <summary>The run is what is done in one case.</summary>
    Case,

    /// <summary>The run does something, or nothing.</summary>
    Condition,

    /// <summary>The run chooses among cases.</summary>
    Choice,
}
