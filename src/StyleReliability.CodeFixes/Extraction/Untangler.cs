using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Extraction.Writing;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction;

/// <summary>A procedure after its cuts.</summary>
/// <param name="FirstName">That of the first new method, which the editor offers to rename.</param>
internal sealed record Untangled(Revision Revision, string FirstName);

/// <summary>Brings one procedure under a limit by extracting methods, or finds that it cannot be sure to.</summary>
/// <param name="otherTargets">The same file as its other target frameworks compile it.</param>
internal sealed class Untangler(
    SemanticModel model,
    Settings settings,
    IReadOnlyList<SemanticModel> otherTargets,
    CancellationToken cancellation
)
{
    private const int MaxTrials = 8;

    public static readonly IReadOnlyDictionary<string, CutMeasure> MeasureOfRule = new Dictionary<string, CutMeasure>
    {
        ["SR1001"] = CutMeasure.Statements,
        ["SR2006"] = CutMeasure.Depth,
        ["SR2007"] = CutMeasure.Cognitive,
    };

    private readonly SourceFile file = new(model.SyntaxTree, settings, cancellation);

    /// <summary><see langword="null"/> where it has nothing to offer.</summary>
    public Untangled? Untangle(string rule, int position)
    {
        if (
            file.ProcedureAt(position) is not { Statements: <= CutFinder.MaxStatements } procedure
            || BoundMember.At(position, model) is not { } member
        )
            return null;

        var planner = new CutPlanner(procedure, file, MeasureOfRule[rule], member);
        if (planner.Next(cancellation) is not { } first)
            return null;

        // What does not compile has no behaviour to keep.
        var complaints = CompilerComplaints.In(model, [member.Node.Span], cancellation);
        return complaints.Exists(one => one.DefaultSeverity == DiagnosticSeverity.Error)
            ? null
            : Try(first, planner, member, complaints);
    }

    private Untangled? Try(Cut[]? plan, CutPlanner planner, BoundMember member, List<Diagnostic> complaints)
    {
        // A cut that fails with narrowed types gets a second trial with the declared ones.
        var unnarrowed = new HashSet<TextSpan>();
        var newFindings = new NewFindings(member, file.ProcedureAt(plan![0].Span.Start)!.Type!, settings, cancellation);
        var isNullAware = model.GetNullableContext(member.Node.SpanStart).AnnotationsEnabled();
        for (var trial = 0; plan is not null && trial < MaxTrials; trial++)
        {
            var (revision, names, failed) = new PlanTrial(
                member,
                complaints,
                cut => !unnarrowed.Contains(cut.Span),
                cancellation
            ).Run(plan);
            if (
                revision is not null
                && !newFindings.AppearIn(revision, names)
                && otherTargets.All(other => CompilesIn(other, revision, member))
            )
                return new(revision, names[0]);

            foreach (var cut in failed.DefaultIfEmpty(plan.OrderBy(one => one.Awkwardness).Last()))
            {
                if (!isNullAware || revision is not null || !unnarrowed.Add(cut.Span))
                    planner.Drop(cut);
            }

            plan = planner.Next(cancellation);
        }

        return null;
    }

    private bool CompilesIn(SemanticModel other, Revision revision, BoundMember member)
    {
        var changed = TextSpan.FromBounds(member.Node.SpanStart, Placement.MemberBefore(member).FullSpan.End);
        var after = CompilerComplaints.In(
            Revision.WithText(other, revision.Text),
            [revision.Follow(changed)],
            cancellation
        );
        return after.Count == 0 || after.Beyond(CompilerComplaints.In(other, [changed], cancellation)).Count == 0;
    }
}
