using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>The paths through a procedure, with each loop taken 0, 1 or 2 times.</summary>
/// <param name="FollowFromBranches">Whether each has a branch of its own, so that all branches mean all paths.</param>
internal readonly record struct PathCount(int Count, bool FollowFromBranches)
{
    public const int Limit = 1_000_000;
}

/// <summary>Counts paths from syntax. A condition is one decision, however many operators it has.</summary>
internal sealed class PathCounter
{
    private static readonly Flow Straight = new(Next: 1);

    private int furtherOutcomes;
    private bool hasHiddenPaths;

    public static PathCount Count(Procedure procedure)
    {
        var counter = new PathCounter();
        var flow = counter.Sequence(
            procedure.Node is GlobalStatementSyntax global
                ? global.Parent!.ChildNodes().OfType<GlobalStatementSyntax>()
                : procedure.Node.ChildNodes()
        );
        var count = (int)Math.Clamp(flow.Next + flow.Exit, 1, PathCount.Limit);

        // The counts agree only where the decisions form a tree.
        return new(count, !counter.hasHiddenPaths && count == counter.furtherOutcomes + 1);
    }

    private static bool IsTrue(ExpressionSyntax? condition) =>
        condition is null || condition.IsKind(SyntaxKind.TrueLiteralExpression);

    private Flow FlowThrough(SyntaxNode? node) =>
        node switch
        {
            null or LocalFunctionStatementSyntax or AttributeListSyntax => Straight,
            IfStatementSyntax choice => FlowThrough(choice.Condition)
                .Then(Either(FlowThrough(choice.Statement), FlowThrough(choice.Else))),
            ConditionalExpressionSyntax choice => FlowThrough(choice.Condition)
                .Then(Either(FlowThrough(choice.WhenTrue), FlowThrough(choice.WhenFalse))),
            SwitchStatementSyntax choice => FlowThrough(choice.Expression).Then(Switch(choice)),
            SwitchExpressionSyntax choice => FlowThrough(choice.GoverningExpression)
                .Then(Either([.. choice.Arms.Select(arm => FlowThrough(arm.Expression))])),
            ConditionalAccessExpressionSyntax access => FlowThrough(access.Expression)
                .Then(Either(FlowThrough(access.WhenNotNull), Straight)),
            BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } fallback => FlowThrough(
                    fallback.Left
                )
                .Then(Either(FlowThrough(fallback.Right), Straight)),
            AssignmentExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceAssignmentExpression } fallback => Either(
                FlowThrough(fallback.Right),
                Straight
            ),
            WhileStatementSyntax loop => Loop(
                loop.Statement,
                maySkip: !IsTrue(loop.Condition),
                mayEnd: !IsTrue(loop.Condition)
            ),
            ForStatementSyntax loop => Loop(
                loop.Statement,
                maySkip: !IsTrue(loop.Condition),
                mayEnd: !IsTrue(loop.Condition)
            ),
            DoStatementSyntax loop => Loop(loop.Statement, maySkip: false, mayEnd: !IsTrue(loop.Condition)),
            CommonForEachStatementSyntax loop => FlowThrough(loop.Expression)
                .Then(Loop(loop.Statement, maySkip: true, mayEnd: true)),
            TryStatementSyntax attempt => Try(attempt),
            AnonymousFunctionExpressionSyntax lambda => Lambda(lambda),
            ReturnStatementSyntax
            or ThrowStatementSyntax
            or ThrowExpressionSyntax
            or { RawKind: (int)SyntaxKind.YieldBreakStatement } => Sequence(node.ChildNodes()).Then(new(Exit: 1)),
            BreakStatementSyntax => new(Break: 1),
            ContinueStatementSyntax => new(Continue: 1),
            GotoStatementSyntax => Hidden(new(Exit: 1)),
            _ => Sequence(node.ChildNodes()),
        };

    private Flow Sequence(IEnumerable<SyntaxNode> steps) =>
        steps.Aggregate(Straight, (flow, step) => flow.Then(FlowThrough(step)));

    private Flow Either(params Flow[] ways)
    {
        furtherOutcomes += Math.Max(0, ways.Length - 1);
        return ways.Aggregate(default(Flow), (sum, way) => sum + way);
    }

    private Flow Hidden(Flow flow)
    {
        hasHiddenPaths = true;
        return flow;
    }

    private Flow Switch(SwitchStatementSyntax choice)
    {
        var hasDefault = choice.Sections.Any(section => section.Labels.Any(SyntaxKind.DefaultSwitchLabel));
        var ways = choice.Sections.Select(section => Sequence(section.Statements));
        var all = Either([.. hasDefault ? ways : ways.Append(Straight)]);
        return all with { Next = all.Next + all.Break, Break = 0 };
    }

    private Flow Loop(StatementSyntax body, bool maySkip, bool mayEnd)
    {
        var round = FlowThrough(body);
        var again = round.Next + round.Continue;
        var entries = 1 + again;
        return Hidden(
            new(Next: (maySkip ? 1 : 0) + entries * (round.Break + (mayEnd ? again : 0)), Exit: entries * round.Exit)
        );
    }

    // No report counts a catch as a branch.
    private Flow Try(TryStatementSyntax attempt)
    {
        hasHiddenPaths |= attempt.Catches.Count > 0;
        return attempt
            .Catches.Aggregate(FlowThrough(attempt.Block), (sum, handler) => sum + FlowThrough(handler.Block))
            .Then(FlowThrough(attempt.Finally));
    }

    // Its paths are not its owner's, but its branches lie on the owner's lines.
    private Flow Lambda(AnonymousFunctionExpressionSyntax lambda)
    {
        var inside = FlowThrough(lambda.Body);
        return inside.Next + inside.Exit > 1 ? Hidden(Straight) : Straight;
    }

    /// <summary>The paths through some code, by how they leave it.</summary>
    private readonly record struct Flow(double Next = 0, double Exit = 0, double Break = 0, double Continue = 0)
    {
        public static Flow operator +(Flow one, Flow other) =>
            new(one.Next + other.Next, one.Exit + other.Exit, one.Break + other.Break, one.Continue + other.Continue);

        public Flow Then(Flow rest) =>
            new(
                Capped(Next * rest.Next),
                Capped(Exit + Next * rest.Exit),
                Capped(Break + Next * rest.Break),
                Capped(Continue + Next * rest.Continue)
            );

        private static double Capped(double count) => Math.Min(count, PathCount.Limit);
    }
}
