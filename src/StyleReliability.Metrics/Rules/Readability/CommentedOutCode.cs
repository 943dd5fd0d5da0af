namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class CommentedOutCode()
    : Rule("SR3006", "Commented-out code", Category.Readability, Severity.Suggestion, 1)
{
    // How many lines of prose may stand before the code in one run of comments.
    private const int MaxIntroductionLength = 3;

    private static readonly string[] ExampleMarks =
    [
        "e.g.",
        "example",
        "equivalent",
        "like",
        "such as",
        "same as",
        "usage",
    ];

    /// <summary>The runs of comments that parse as C#, and whether prose introduces each.</summary>
    public static IEnumerable<(TextSpan Span, bool Introduced)> Find(SourceFile file)
    {
        foreach (var run in Runs(file))
        {
            if (CodeIn(run, file.Text) is { } found)
                yield return found;
        }
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        var comments = file.Settings.Sees(Capability.CommentedOutBlocks) ? Blocks(file) : Find(file);
        foreach (var (span, introduced) in comments)
        {
            var lines = file.Layout.LinesIn(span);
            if (introduced && lines == 1)
                continue;
            report.Add(
                span,
                $"{(lines == 1 ? "1 line of code is" : $"{lines} lines of code are")} commented out; delete it, "
                    + "since version control keeps it"
            );
        }
    }

    // A block goes on across blank lines. It may have prose after it, and later paragraphs that do not parse alone.
    private static List<(TextSpan Span, bool Introduced)> Blocks(SourceFile file)
    {
        var blocks = new List<(TextSpan Span, bool Introduced)>();
        foreach (var run in Runs(file))
        {
            var code = run.GetRange(0, run.FindLastIndex(comment => EndsLikeCode(file.Text, comment)) + 1);
            var last = blocks.Count - 1;
            var goesOn = last >= 0 && IsBlank(file.Text, blocks[last].Span.End, run[0].Start);
            var found = CodeIn(run, file.Text) ?? CodeIn(code, file.Text);
            if (
                goesOn
                && found?.Introduced != true
                && code.Count > 0
                && (found is not null || code.TrueForAll(comment => IsFragment(file.Text, comment)))
            )
            {
                blocks[last] = (
                    TextSpan.FromBounds(blocks[last].Span.Start, found?.Span.End ?? code[code.Count - 1].End),
                    false
                );
            }
            else if (
                found is { } block
                && (
                    block.Span.End == run[run.Count - 1].End
                    || code.Count > 1
                    || !IsExplainedAfter(file.Text, run[code.Count])
                )
            )
                blocks.Add(block);
        }

        return blocks;
    }

    private static (TextSpan Span, bool Introduced)? CodeIn(List<TextSpan> run, SourceText text)
    {
        if (run.Count == 0 || LastMark(text, run[run.Count - 1]) is not (';' or '{' or '}' or ')'))
            return null;

        var lines = run.ConvertAll(comment => CommentText.Extract(text, comment));
        for (var first = 0; first < Math.Min(lines.Count, MaxIntroductionLength + 1); first++)
        {
            if (first > 0 && IntroducesExample(lines[first - 1]))
                break;
            if (lines[first].Length > 0 && CommentText.IsCode(string.Join("\n", lines.Skip(first))))
                return (TextSpan.FromBounds(run[first].Start, run[run.Count - 1].End), first > 0);
        }

        return null;
    }

    private static bool EndsLikeCode(SourceText text, TextSpan comment) => LastMark(text, comment) is ';' or '{' or '}';

    private static bool IsFragment(SourceText text, TextSpan comment) =>
        LastMark(text, comment) is not '.'
        && CommentText.Extract(text, comment) is var line
        && (
            line.IndexOfAny([';', '{', '}', '(', ',']) >= 0
            || !line.Contains(" ")
            || line.StartsWith("//", StringComparison.Ordinal)
        );

    // One line of code with "is the same as" or "would throw" under it is the subject of that sentence.
    private static bool IsExplainedAfter(SourceText text, TextSpan next) =>
        CommentText.Extract(text, next) is var prose
        && (prose.Length > 0 && char.IsLower(prose[0]) || IntroducesExample(prose));

    private static bool IsBlank(SourceText text, int from, int to)
    {
        while (from < to && char.IsWhiteSpace(text[from]))
            from++;
        return from == to;
    }

    // Comments that have their lines to themselves, grouped where they follow line by line. Documentation is left out.
    private static IEnumerable<List<TextSpan>> Runs(SourceFile file)
    {
        var run = new List<TextSpan>();
        var text = file.Text;
        foreach (var comment in file.Comments.All)
        {
            if (
                (comment.Length > 2 && text[comment.Start + 2] == text[comment.Start + 1])
                || !file.Layout.StartsLine(comment.Start)
            )
                continue;
            if (run.Count > 0 && file.Layout.LineOf(comment.Start) != file.Layout.LineOf(run[run.Count - 1].End) + 1)
            {
                yield return run;
                run = [];
            }

            run.Add(comment);
        }

        if (run.Count > 0)
            yield return run;
    }

    private static char LastMark(SourceText text, TextSpan comment)
    {
        var at = comment.End - 1;
        while (at > comment.Start && (char.IsWhiteSpace(text[at]) || text[at] is '*' or '/'))
            at--;
        return text[at];
    }

    private static bool IntroducesExample(string prose) =>
        prose.EndsWith(":", StringComparison.Ordinal)
        || ExampleMarks.Any(mark => prose.IndexOf(mark, StringComparison.OrdinalIgnoreCase) >= 0);
}
