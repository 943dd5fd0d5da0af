namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class LongLine() : Rule("SR3007", "Line is too long", Category.Readability, Severity.Suggestion, 0.05m)
{
    /// <summary>The key of <c>.editorconfig</c> itself, which stands in for ours.</summary>
    public const string EditorConfigKey = "max_line_length";

    private const int TabWidth = 4;

    // A flat list stays readable for longer than a nested expression does.
    private const double FlatLineAllowance = 1.25;

    public static readonly Limit MaxColumns = new("stylerel.max_line_length", Modern: 160, Relaxed: 200, Strict: 120);

    public override IEnumerable<Limit> Limits => [MaxColumns];

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxColumns];
        var lines = file.Layout.Lines;
        SpanSet? inactive = null;
        for (var index = 0; index < lines.Count; index++)
        {
            var line = lines[index];
            var length = line.EndIncludingLineBreak - line.Start;
            if (length <= limit && (length == 0 || file.Text[line.Start] != '\t'))
                continue;
            var text = line.ToString().TrimEnd();
            var columns = text.Length + (TabWidth - 1) * (text.Length - text.TrimStart('\t').Length);
            if (columns <= limit || (inactive ??= new(file.InactiveSpans)).Contains(line.Start))
                continue;
            if (text.TrimStart().StartsWith("///", StringComparison.Ordinal))
                continue;
            if (columns - Math.Max(LongestUrl(text), LongestLiteral(file.Root, line.Span)) <= limit)
                continue;
            var span = TextSpan.FromBounds(file.Layout.IndentAt(line.Start).End, line.End);
            if (IsWorthWrapping(new(file, span), file.Settings))
                report.Add(span, $"This line has {columns} columns, over the limit of {limit}; wrap it");
        }
    }

    private static bool IsWorthWrapping(LineContent line, Settings settings)
    {
        if (settings.Preset == Preset.Strict)
            return true;

        // A team that chose its limit wants it kept. Ours is only a guess at what is hard to read.
        var isTooLong = settings.IsChosen(MaxColumns) || HasTooMuchCode(line, settings[MaxColumns]);
        return isTooLong && !line.IsSupportCode && !line.IsRow && !line.IsMessage;
    }

    private static bool HasTooMuchCode(LineContent line, int limit) =>
        line.CodeColumns is var columns && columns > limit && (columns > FlatLineAllowance * limit || !line.IsFlat);

    private static int LongestUrl(string line) =>
        line.Split(' ').Where(word => word.Contains("://")).Select(word => word.Length).DefaultIfEmpty().Max();

    private static int LongestLiteral(SyntaxNode root, TextSpan line) =>
        root.NodesOver(line)
            .Where(node => node is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax)
            .Select(literal => literal.Span.Intersection(line)?.Length ?? 0)
            .DefaultIfEmpty()
            .Max();
}
