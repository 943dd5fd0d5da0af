using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.Metrics.Rules.Modularity;

namespace StyleReliability.CodeFixes.Extraction;

/// <summary>Tells whether cuts would leave more findings of some rule than there were.</summary>
/// <param name="type">The one that holds the member.</param>
internal sealed class NewFindings(BoundMember member, TypeScope type, Settings settings, CancellationToken cancellation)
{
    private FileMeasure? before;

    public bool AppearIn(Revision revision, List<string> newMethods)
    {
        var changed = BoundMember.NodeAt(member.Node.SpanStart, revision.Root)!;
        var added = ((TypeDeclarationSyntax)changed.Parent!)
            .Members.OfType<MethodDeclarationSyntax>()
            .Where(one => newMethods.Contains(one.Identifier.ValueText));
        before ??= MeasureAlone([member.Node]);
        var after = MeasureAlone([changed, .. added]);

        var known = before.Findings.ToLookup(finding => finding.Rule);
        var limit = settings[LargeType.MaxStatements];
        var makesTypeTooLarge =
            type.Statements <= limit && type.Statements + after.Statements - before.Statements > limit;
        return makesTypeTooLarge
            || after.Findings.GroupBy(finding => finding.Rule).Any(same => same.Count() > known[same.Key].Count());
    }

    // The rest of a large file would take most of the time, and is the same on both sides. A rule may need the fields.
    private FileMeasure MeasureAlone(IEnumerable<MemberDeclarationSyntax> members)
    {
        var header = member
            .Node.SyntaxTree.GetText(cancellation)
            .ToString(TextSpan.FromBounds(member.Type.FullSpan.Start, member.Type.OpenBraceToken.FullSpan.End));
        var all = member
            .Type.Members.OfType<FieldDeclarationSyntax>()
            .Concat(members)
            .Select(one => one.ToFullString());
        var tree = CSharpSyntaxTree.ParseText(
            $"{header}{string.Concat(all)}}}",
            (CSharpParseOptions)member.Node.SyntaxTree.Options,
            cancellationToken: cancellation
        );
        return FileMeasurer.Measure(tree, settings, cancellation);
    }
}
