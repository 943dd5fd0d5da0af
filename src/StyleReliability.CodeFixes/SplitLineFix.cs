using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class SplitLineFix() : TextFix("Put each statement on its own line", "SR2005", "SR4104", "SR4206")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        if (SeveralStatements.Extras(file.Source).FirstOrDefault(line => line[0].Span == span) is not { } extras)
            yield break;
        var starts = extras
            .SelectMany(LineStarts)
            .Distinct()
            .Where(token => !file.Source.Layout.StartsLine(token.SpanStart))
            .ToList();
        var changes = starts.ConvertAll(token => new TextChange(
            SpaceBefore(token, file.Source.Text),
            file.Lines("", "")
        ));
        var end = Math.Max(starts.Max(token => token.Span.End), extras.Max(extra => extra.Span.End));
        yield return new(changes, TextSpan.FromBounds(changes.Min(change => change.Span.Start), end));
    }

    // A block that was written on one line is opened up as a whole.
    private static IEnumerable<SyntaxToken> LineStarts(StatementSyntax extra) =>
        extra.Parent switch
        {
            BlockSyntax block when SharesLine(block.OpenBraceToken, extra) =>
            [
                block.OpenBraceToken,
                .. Firsts(block.Statements),
                block.CloseBraceToken,
            ],
            SwitchSectionSyntax section when section.Statements[0] == extra => [section.GetFirstToken()],
            SwitchSectionSyntax section => Firsts(section.Statements),
            _ => [extra.GetFirstToken()],
        };

    private static IEnumerable<SyntaxToken> Firsts(SyntaxList<StatementSyntax> statements) =>
        statements
            .Where(statement => statement is not EmptyStatementSyntax)
            .Select(statement => statement.GetFirstToken());

    private static bool SharesLine(SyntaxToken token, SyntaxNode node) =>
        token.GetLocation().GetLineSpan().StartLinePosition.Line
        == node.GetLocation().GetLineSpan().StartLinePosition.Line;

    private static TextSpan SpaceBefore(SyntaxToken token, SourceText text)
    {
        var start = token.SpanStart;
        while (text[start - 1] is ' ' or '\t')
            start--;
        return TextSpan.FromBounds(start, token.SpanStart);
    }
}
