namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>How the code around a member is laid out, which new code follows.</summary>
internal sealed class FileStyle
{
    private const string DefaultUnit = "    ";
    private const int MaxColumnsOfLine = 120;

    private readonly Layout layout;
    private readonly bool opensOnOwnLine;
    private readonly bool opensMethodOnOwnLine;
    private readonly bool alwaysHasBraces;

    public FileStyle(MemberDeclarationSyntax member)
    {
        layout = new(member.SyntaxTree.GetText());
        NewLine = layout.Lines[0].EndIncludingLineBreak - layout.Lines[0].End == 2 ? "\r\n" : "\n";
        MemberIndent = IndentAt(member.SpanStart);

        var blocks = member
            .DescendantNodes()
            .OfType<BlockSyntax>()
            .Where(block => layout.LinesIn(block.Span) > 1)
            .ToList();
        opensMethodOnOwnLine = blocks.Count == 0 || layout.StartsLine(blocks[0].SpanStart);
        opensOnOwnLine =
            blocks.Count == 0
            || layout.StartsLine((blocks.Find(block => block.Parent is IfStatementSyntax) ?? blocks[0]).SpanStart);
        alwaysHasBraces = member
            .DescendantNodes()
            .OfType<IfStatementSyntax>()
            .All(branch => branch.Statement is BlockSyntax);
        Unit = blocks.Select(UnitOf).FirstOrDefault(unit => unit.Length > 0) ?? DefaultUnit;
    }

    public Layout Layout => layout;

    public string NewLine { get; }

    /// <summary>One level of indentation.</summary>
    public string Unit { get; }

    public string MemberIndent { get; }

    public string BodyIndent => MemberIndent + Unit;

    public string OpenMethod => opensMethodOnOwnLine ? $"{NewLine}{MemberIndent}{{" : " {";

    public string IndentAt(int position) => layout.Text.ToString(layout.IndentAt(position));

    /// <summary>The brace that follows the head of a statement.</summary>
    public string OpenBlock(string indent) => opensOnOwnLine ? $"{NewLine}{indent}{{" : " {";

    public string If(string condition, string statement, string indent) =>
        alwaysHasBraces
            ? $"if ({condition}){OpenBlock(indent)}{NewLine}{indent}{Unit}{statement}{NewLine}{indent}}}"
            : $"if ({condition}){NewLine}{indent}{Unit}{statement}";

    /// <summary>A list in parentheses after some text: on its line if that fits, and otherwise an item to a line.</summary>
    public string WithList(string start, IEnumerable<string> items, string indent)
    {
        var all = items.ToList();
        var line = $"{start}({string.Join(", ", all)})";
        if (indent.Replace("\t", DefaultUnit).Length + line.Length <= MaxColumnsOfLine || all.Count == 0)
            return line;
        return $"{start}({string.Join(",", all.Select(item => NewLine + indent + Unit + item))})";
    }

    private string UnitOf(BlockSyntax block)
    {
        var outer = IndentAt(block.CloseBraceToken.SpanStart);
        var inner = block.Statements.Count > 0 ? IndentAt(block.Statements[0].SpanStart) : "";
        return inner.StartsWith(outer, StringComparison.Ordinal) ? inner.Substring(outer.Length) : "";
    }
}
