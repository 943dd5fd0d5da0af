using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Extraction.Naming;
using StyleReliability.CodeFixes.Extraction.Writing;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction;

/// <summary>What came of making a plan's cuts: a new revision, or the cuts that are to blame.</summary>
/// <param name="NewMethods">Their names, in the order in which they were made.</param>
internal sealed record TrialResult(Revision? Revision, List<string> NewMethods, List<Cut> Failed);

/// <summary>Makes the cuts of a plan, the innermost first, and has the compiler check each round.</summary>
/// <param name="narrows">Tells the cuts that get <see cref="TypeWriter"/>'s narrowed types.</param>
internal sealed class PlanTrial(
    BoundMember caller,
    List<Diagnostic> complaints,
    Func<Cut, bool> narrows,
    CancellationToken cancellation
)
{
    private readonly List<string> newMethods = [];
    private readonly BoundMember original = caller;
    private Revision revision = new(caller.Model, []);

    public TrialResult Run(Cut[] plan)
    {
        var pending = plan.OrderBy(cut => cut.Span.Start).ToList();
        while (pending.Count > 0)
        {
            var innermost = pending.FindAll(cut => !pending.Exists(other => other != cut && cut.Contains(other)));
            if (MakeRound(innermost) is { Count: > 0 } failed)
                return new(null, [], failed);
            pending.RemoveAll(innermost.Contains);
        }

        return new(revision, newMethods, []);
    }

    // The cut whose method a complaint is in, or else the last one before it.
    private static int IndexToBlame(Diagnostic complaint, List<TextSpan> calls, List<TextSpan> methods)
    {
        var position = complaint.Location.SourceSpan.Start;
        var own = methods.FindIndex(method => method.Contains(position));
        return own >= 0 ? own : Math.Max(0, calls.FindLastIndex(call => call.Start <= position));
    }

    private List<Cut> MakeRound(List<Cut> cuts)
    {
        var member = revision.Steps.Count == 0 ? original : BoundMember.At(original.Node.SpanStart, revision.Model)!;
        var written = Write(cuts, member);
        if (written.Contains(null))
            return [cuts[written.IndexOf(null)]];

        var all = written.OfType<WrittenCut>().ToList();
        var changes = Changes(all, member);
        revision = revision.With(changes);
        newMethods.AddRange(all.Select(cut => cut.Name));

        var methods = newMethods.ConvertAll(name => SpanOfMethod(name));
        var changed = BoundMember.NodeAt(original.Node.SpanStart, revision.Root)!;
        var fresh = CompilerComplaints.In(revision.Model, [changed.Span, .. methods], cancellation).Beyond(complaints);
        var calls = all.ConvertAll(cut => changes.Follow(cut.Call.Span));
        var ofRound = methods.GetRange(methods.Count - all.Count, all.Count);
        return [.. fresh.Select(complaint => cuts[IndexToBlame(complaint, calls, ofRound)]).Distinct()];
    }

    private List<WrittenCut?> Write(List<Cut> cuts, BoundMember member)
    {
        var runs = cuts.ConvertAll(cut => revision.Follow(cut.Run));
        var names = new FreeNames(member);
        var style = new FileStyle(member.Node);
        bool IsTaken(SyntaxNode declaration) => runs.Exists(run => run?.Span.Contains(declaration.Span) == true);
        WrittenCut? WriteOne(StatementRun? run, Cut cut)
        {
            if (run is null || ExtractableRun.Analyze(run, member, IsTaken) is not { } source)
                return null;

            var outName = source.Exit == ExitKind.ConditionalValue ? names.TakeForOutParameter() : "";
            return WrittenCut.Write(
                new(source, names.TakeForMethod(source), outName, new(source.Bound, narrows(cut)), style)
            );
        }

        return [.. runs.Zip(cuts, WriteOne)];
    }

    private static List<TextChange> Changes(List<WrittenCut> cuts, BoundMember member)
    {
        var newLine = new FileStyle(member.Node).NewLine;
        var before = Placement.MemberBefore(member);
        var endsLine = before.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        var methods = (endsLine ? "" : newLine) + string.Concat(cuts.Select(cut => newLine + cut.Declaration));
        TextChange[] changes =
        [
            .. cuts.SelectMany(cut => cut.Removals.Append(cut.Call)),
            Edit.Insert(before.FullSpan.End, methods),
        ];
        return [.. changes.OrderBy(change => change.Span.Start)];
    }

    // Where the new text did not parse as a method, all the type is checked, and its errors show.
    private TextSpan SpanOfMethod(string name)
    {
        var type = revision.Root.FindToken(original.Type.Identifier.SpanStart).Parent!;
        return (
            type.ChildNodes().OfType<MethodDeclarationSyntax>().FirstOrDefault(one => one.Identifier.ValueText == name)
            ?? type
        ).Span;
    }
}
