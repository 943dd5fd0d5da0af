namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class DeleteCommentFix() : TextFix("Delete the commented-out code", "SR3006")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        // In an empty catch, the comment is all that explains it.
        if (
            file.Source.Root.FindToken(span.Start).Parent is BlockSyntax
            {
                Statements.Count: 0,
                Parent: CatchClauseSyntax
            }
        )
            yield break;
        yield return new([file.Remove(span)]);
    }
}
