namespace StyleReliability.Metrics.Syntax;

/// <summary>Lines and indentation of a text.</summary>
internal sealed class Layout(SourceText text)
{
    public SourceText Text { get; } = text;

    public TextLineCollection Lines { get; } = text.Lines;

    /// <summary>The lines of the file. A final line break does not start another.</summary>
    public int LineCount => Lines.Count - (Lines[Lines.Count - 1].Span.IsEmpty ? 1 : 0);

    /// <summary>The line of a position, counted from 0.</summary>
    public int LineOf(int position) => Lines.IndexOf(position);

    public LineColumn PlaceOf(int position)
    {
        var line = LineOf(position);
        return new(line + 1, position - Lines[line].Start + 1);
    }

    /// <summary>How many whole lines a span that starts a line takes.</summary>
    public int LinesIn(TextSpan span) => span.IsEmpty ? 0 : LineOf(span.End - 1) - LineOf(span.Start) + 1;

    /// <summary>Whether only white space stands before the position on its line.</summary>
    public bool StartsLine(int position)
    {
        while (position > 0 && Text[position - 1] is ' ' or '\t')
            position--;
        return position == 0 || SyntaxFacts.IsNewLine(Text[position - 1]);
    }

    /// <summary>The white space at the start of the position's line.</summary>
    public TextSpan IndentAt(int position)
    {
        var start = Lines[LineOf(position)].Start;
        var end = start;
        while (end < Text.Length && Text[end] is ' ' or '\t')
            end++;
        return TextSpan.FromBounds(start, end);
    }

    /// <summary>
    /// Compares the indentation of two positions' lines: above 0 when the first is deeper.
    /// <see langword="null"/> when they mix tabs and spaces so that the answer depends on the tab width.
    /// </summary>
    public int? CompareIndent(int first, int second)
    {
        var one = IndentAt(first);
        var other = IndentAt(second);
        for (var i = 0; i < Math.Min(one.Length, other.Length); i++)
        {
            if (Text[one.Start + i] != Text[other.Start + i])
                return null;
        }

        return one.Length - other.Length;
    }
}
