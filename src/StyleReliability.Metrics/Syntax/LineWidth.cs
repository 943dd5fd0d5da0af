namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Counts the characters of code on each line, as its tokens come. Spaces, comments and the text in strings do not
/// count, so neither indentation nor a long message makes a line crowded.
/// </summary>
internal sealed class LineWidth(Layout layout)
{
    private const int Quotes = 2;

    private int lineEnd = -1;

    /// <summary>That of the last token, counted from 1.</summary>
    public int Line { get; private set; }

    /// <summary>That of the line, up to the end of the last token.</summary>
    public int Width { get; private set; }

    public void Add(int position, SyntaxKind kind, string text)
    {
        if (position > lineEnd)
        {
            var index = layout.LineOf(position);
            lineEnd = layout.Lines[index].End;
            Line = index + 1;
            Width = 0;
        }

        Width += WidthOf(kind, text);
    }

    /// <summary>Leaves out what the line has had so far.</summary>
    public void Restart() => Width = 0;

    private static int WidthOf(SyntaxKind kind, string text) =>
        kind switch
        {
            SyntaxKind.InterpolatedStringTextToken => 0,
            SyntaxKind.StringLiteralToken or SyntaxKind.Utf8StringLiteralToken => Quotes,
            SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.Utf8SingleLineRawStringLiteralToken => Quotes,
            SyntaxKind.MultiLineRawStringLiteralToken or SyntaxKind.Utf8MultiLineRawStringLiteralToken => Quotes,
            SyntaxKind.InterpolatedMultiLineRawStringStartToken or SyntaxKind.InterpolatedRawStringEndToken => 1,
            _ => text.Length,
        };
}
