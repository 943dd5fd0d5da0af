namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ReindentFix() : TextFix("Indent to match the structure", "SR2010")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        var token = file.Source.Root.FindToken(span.Start);
        if (token.Parent?.FirstAncestorOrSelf<StatementSyntax>() is not { } statement)
            yield break;

        // For a stray ';' or a second statement on the line, only the author knows what was meant.
        if (!file.Source.Layout.StartsLine(span.Start))
            yield break;

        // The statements that follow were usually indented to match the wrong one.
        var end = statement.Parent is BlockSyntax block ? block.Statements.Last().Span.End : statement.Span.End;
        yield return new([], TextSpan.FromBounds(token.GetPreviousToken().Span.End, end));
    }
}
