namespace StyleReliability.Metrics.Razor;

/// <summary>Measures the C# of a Razor file at the file's own positions.</summary>
/// <remarks>
/// The code is parsed as one class. That holds the file twice, with the markup blanked: once for its members, and once
/// for its code blocks, which make the procedure <c>Markup</c>.
/// </remarks>
internal sealed class RazorFile
{
    private const string MarkupMark = "/**/";
    private const string Middle = $"\nvoid {Procedure.MarkupName}() {{\n";

    private const int MaxBlankLines = 1000;

    // These judge a line's layout, which says nothing where markup shares the line.
    private static readonly string[] LayoutRules = ["SR2005", "SR2010", "SR3007"];

    private readonly Layout layout;
    private readonly RazorCode code;
    private readonly int membersStart;
    private readonly int blocksStart;
    private readonly int firstBlock;

    public RazorFile(string path, string text, RazorCode code)
    {
        layout = new(SourceText.From(text));
        this.code = code;
        var file = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
        var name = string.Concat(
            file.Substring(0, file.LastIndexOf('.'))
                .Select(letter => SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_')
        );
        var opening = $"partial class @{(SyntaxFacts.IsValidIdentifier(name) ? name : "_" + name)} {{\n";
        membersStart = opening.Length;
        blocksStart = membersStart + text.Length + Middle.Length;

        var blocks = View(text, code.Blocks);
        firstBlock = blocks.TakeWhile(char.IsWhiteSpace).Count();
        CSharp = opening + View(text, code.Members) + (firstBlock < text.Length ? $"{Middle}{blocks}\n}}" : "") + "\n}";
    }

    public string CSharp { get; }

    public static bool IsRazor(string path) =>
        path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Whether it nests so deeply that a recursive parser could run out of stack. Apostrophes in markup hide nothing.
    /// </summary>
    public static bool IsTooDeep(string text)
    {
        var depth = 0;
        for (var at = 0; at < text.Length && depth <= BracketDepth.Limit; at++)
        {
            if (text[at] is '{' or '(' or '[')
                depth++;
            else if (text[at] is '}' or ')' or ']')
                depth = Math.Max(0, depth - 1);
        }

        return depth > BracketDepth.Limit;
    }

    /// <summary>The line of the first syntax error in the file, given that in <see cref="CSharp"/>.</summary>
    public int? ErrorLine(Diagnostic? error)
    {
        if (code.ErrorPosition is { } position)
            return layout.LineOf(Math.Max(0, Math.Min(position, layout.Text.Length))) + 1;
        return error is null ? null : LineOf(error.Location.SourceSpan.Start);
    }

    /// <summary>The position in the Razor file of one in <see cref="CSharp"/>.</summary>
    public int PositionOf(int position)
    {
        var length = layout.Text.Length;
        if (position <= membersStart + length)
            return Math.Max(0, position - membersStart);
        return Math.Min(length, Math.Max(firstBlock, position - blocksStart));
    }

    public int LineOf(int position) => layout.LineOf(PositionOf(position)) + 1;

    /// <summary>A measure of <see cref="CSharp"/> as one of the Razor file.</summary>
    public FileMeasure Relocated(FileMeasure measure)
    {
        var lastBlock = code.Blocks.Select(span => span.End).DefaultIfEmpty().Max();
        var lines = SourceText.From(CSharp).Lines;
        Peak MovedPeak(Peak peak) => peak.Line == 0 ? peak : peak with { Line = LineOf(lines[peak.Line - 1].Start) };
        ProcedureMeasure Moved(ProcedureMeasure one)
        {
            var end = one.End > blocksStart ? Math.Min(PositionOf(one.End), lastBlock) : PositionOf(one.End);
            return one with
            {
                NameSpan = SpanOf(one.NameSpan),
                Line = LineOf(one.NameSpan.Start),
                End = end,
                LastLine = layout.LineOf(end) + 1,
                Rated = one.Rated with
                {
                    WidestLine = MovedPeak(one.Rated.WidestLine),
                    DeepestParentheses = MovedPeak(one.Rated.DeepestParentheses),
                },
            };
        }

        return measure with
        {
            Lines = layout.LineCount,
            Halstead = measure.Procedures.Count == 0 && code.Members.Count == 0 ? default : measure.Halstead,
            Procedures = [.. measure.Procedures.Select(Moved)],
            Types =
            [
                .. measure.Types.Select(type =>
                    type with
                    {
                        NameSpan = SpanOf(type.NameSpan),
                        Line = LineOf(type.NameSpan.Start),
                    }
                ),
            ],
            AllFindings =
            [
                .. measure.AllFindings.Where(IsAboutCode).Select(Relocated).OrderBy(finding => finding.Span.Start),
            ],
        };
    }

    public Finding Relocated(Finding finding)
    {
        var span = SpanOf(finding.Span);
        return finding with { Span = span, Start = layout.PlaceOf(span.Start), End = layout.PlaceOf(span.End) };
    }

    private TextSpan SpanOf(TextSpan span) =>
        TextSpan.FromBounds(PositionOf(span.Start), Math.Max(PositionOf(span.Start), PositionOf(span.End)));

    private bool IsAboutCode(Finding finding)
    {
        if (!LayoutRules.Contains(finding.Rule))
            return true;

        var line = layout.Lines[LineOf(finding.Span.Start) - 1];
        var start = finding.Span.Start - (PositionOf(finding.Span.Start) - line.Start);
        return start >= 0 && string.CompareOrdinal(CSharp, start, line.ToString(), 0, line.Span.Length) == 0;
    }

    // The text with all but some spans blanked. Markup between them leaves a comment, so that no block looks empty.
    private string View(string text, List<TextSpan> kept)
    {
        var view = text.Select(letter => char.IsWhiteSpace(letter) ? letter : ' ').ToArray();
        int? previous = null;
        foreach (var span in kept.OrderBy(span => span.Start))
        {
            text.CopyTo(span.Start, view, span.Start, span.Length);
            if (previous is { } from)
                Mark(text, view, TextSpan.FromBounds(Math.Min(from, span.Start), span.Start));
            previous = span.End;
        }

        JoinBlankLines(view);
        return new(view);
    }

    // After one very long run of trivia, Roslyn's lexer takes as long again for each token.
    private static void JoinBlankLines(char[] view)
    {
        var (blank, lastBreak) = (0, 0);
        for (var at = 0; at < view.Length; at++)
        {
            if (!char.IsWhiteSpace(view[at]))
                blank = 0;
            if (view[at] != '\n')
                continue;

            if (++blank > MaxBlankLines)
                view.AsSpan(lastBreak - 1, at - lastBreak + 1).Fill(' ');
            lastBreak = at;
        }
    }

    private void Mark(string text, char[] view, TextSpan gap)
    {
        var run = 0;
        for (var at = gap.Start; at < gap.End; at++)
        {
            if (code.StandIns.TryGetValue(at, out var standIn))
            {
                standIn.CopyTo(0, view, at, Math.Min(standIn.Length, gap.End - at));
                return;
            }

            run = SyntaxFacts.IsNewLine(text[at]) || (run == 0 && char.IsWhiteSpace(text[at])) ? 0 : run + 1;
            if (run < MarkupMark.Length)
                continue;

            MarkupMark.CopyTo(0, view, at + 1 - run, run);
            return;
        }
    }
}
