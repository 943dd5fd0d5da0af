using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class NameNumberFix() : TextFix("Name the number as a constant", "SR3003")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        if (
            file.NodeAt(span) is not LiteralExpressionSyntax number
            || file.Model.GetTypeInfo(number).Type is not { } type
        )
            yield break;

        // -2147483648 is an int only as a literal.
        if (number.Parent is PrefixUnaryExpressionSyntax && number.Token.Value is uint or ulong)
            yield break;
        if (DeclaringScope(number) is not var (scope, first, prefix) || !file.Source.Layout.StartsLine(first.SpanStart))
            yield break;
        var name = file.FreshName(NumberNames.Propose(number, file.Model), scope, span.Start, number.Token.Text);
        var indent = file.Source.Text.ToString(file.Source.Layout.IndentAt(first.SpanStart));
        var declaration = $"{indent}{prefix}const {type.ToDisplayString()} {name} = {number.Token.Text};";
        var lines = prefix.Length == 0 ? file.Lines(declaration, "") : file.Lines(declaration, "", "");
        yield return new([Edit.Insert(first.FullSpan.Start, lines), new(span, name)]) { NewName = name };
    }

    // The top of the procedure where it has a block; otherwise the top of its type, unless another file may add the
    // same name there.
    private static (SyntaxNode Scope, SyntaxNode First, string Prefix)? DeclaringScope(SyntaxNode number)
    {
        if (number.Ancestors().LastOrDefault(outer => outer.IsFunctionBody()) is BlockSyntax body)
            return (body, body.Statements[0], "");
        if (number.FirstAncestorOrSelf<GlobalStatementSyntax>() is { Parent: { } unit } global)
            return (unit, global, "");
        var type = number
            .Ancestors()
            .OfType<TypeDeclarationSyntax>()
            .FirstOrDefault(outer => outer.Identifier.ValueText.Length > 0);
        return type is { Members.Count: > 0 } && !type.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? (type, type.Members[0], "private ")
            : null;
    }
}
