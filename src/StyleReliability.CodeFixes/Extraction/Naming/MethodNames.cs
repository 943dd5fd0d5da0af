using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Naming;
using StyleReliability.Metrics.Cuts;
using static StyleReliability.CodeFixes.Extraction.Naming.MethodName;
using static StyleReliability.CodeFixes.Extraction.Naming.Vagueness;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Proposes names for a run: from its comment, from the value that it yields, or from what it does to what.</summary>
internal static class MethodNames
{
    private const int MaxLength = 42;

    private static readonly string[] Questions = ["Is", "Should", "Has", "Try", "Passes"];

    /// <summary>The best first. The list has no end, so that some name is always free.</summary>
    public static IEnumerable<MethodName> Propose(ExtractableRun source)
    {
        var run = new RunSummary(source);
        IEnumerable<MethodName> telling =
        [
            .. FromComment(source.Run),
            .. ValueNames.Propose(run),
            .. ExitNames.Propose(run),
            .. EffectNames.Propose(run),
            .. run.Topics.SelectMany((topic, rank) => FromTopic(topic, rank, run)),
        ];
        return telling
            .Where(name => name.Text.Length <= MaxLength)
            .OrderBy(name => name.Vagueness)
            .Concat(LastResorts(run))
            .Select(name => name with { Text = WithAffixes(name.Text, source) });
    }

    private static string WithAffixes(string name, ExtractableRun source)
    {
        var mayFail =
            source.Exit is ExitKind.Conditional or ExitKind.ConditionalValue && !name.StartsWithAny(Questions);
        return (mayFail ? "Try" : "") + name + (source.Bound.Awaits ? "Async" : "");
    }

    // A comment is about the whole run only if no other stands at its level, and the run goes on without a break.
    private static IEnumerable<MethodName> FromComment(StatementRun run)
    {
        var others = run.Statements.Skip(1).ToList();
        var hasOtherComments = others.Exists(other => other.GetLeadingTrivia().Any(trivia => trivia.IsComment()));
        var isAboutFirstStep =
            others.Count > 0
            && others[0].GetLeadingTrivia().Any(SyntaxKind.EndOfLineTrivia)
            && 2 * run.First.Span.Length < run.Span.Length;
        if (hasOtherComments || isAboutFirstStep)
            return [];

        // The comment of a lone condition or loop often stands inside it.
        var isAlone = others.Count == 0 && run.First is not IfStatementSyntax { Else: not null };
        var inner =
            isAlone && run.First.Governed() is BlockSyntax { Statements: { Count: > 0 } body }
                ? FromComment(new(body, 0, body.Count - 1))
                : [];
        return [.. Join(Exact, CommentName.Find(run.First)), .. inner];
    }

    // A part of "WriteTable" writes too.
    private static IEnumerable<MethodName> FromTopic(RunTopic topic, int rank, RunSummary run)
    {
        var isSubject = topic.Kind is TopicKind.Item or TopicKind.Collection;
        var vagueness = rank + (isSubject || topic.Kind == TopicKind.Case ? General : Loose);
        return
        [
            .. Join(vagueness - Fair / 2, Verbs.SharedWithParts(run.CallersName), topic.Noun),
            .. Join(vagueness + Fair, isSubject ? "Process" : "Handle", topic.Noun),
        ];
    }

    private static IEnumerable<MethodName> LastResorts(RunSummary run)
    {
        static string NounOf(Crossing one) => ValueNames.NounOf(one.Variable) ?? PascalCase.FromName(one.Variable.Name);
        var verb = Verbs.SharedWithParts(run.CallersName) ?? "Process";
        string[] stems =
        [
            .. run
                .Source.Crossings.Where(one => one.IsReturned || one.IsWritableReference)
                .Select(one => "Update" + NounOf(one)),
            .. run.Source.Parameters.Select(one => verb + NounOf(one)),
            run.CallersName + "Core",
        ];
        for (var number = 1; ; number++)
        {
            foreach (var stem in stems)
                yield return new(number == 1 ? stem : stem + number, LastResort);
        }
    }
}
