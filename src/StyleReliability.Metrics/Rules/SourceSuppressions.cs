namespace StyleReliability.Metrics.Rules;

/// <summary>Where <c>#pragma warning disable</c> and <c>[SuppressMessage]</c> switch rules off in one file.</summary>
internal sealed class SourceSuppressions
{
    private readonly Dictionary<string, SpanSet> byRule = [];
    private readonly List<(string Rule, TextSpan Span)> attributes = [];
    private readonly List<SymbolSuppression> symbols = [];
    private readonly SourceFile file;

    public SourceSuppressions(SourceFile file)
    {
        this.file = file;
        foreach (var attribute in file.Nodes<AttributeSyntax>(SyntaxKind.Attribute))
        {
            if (attribute.Is("SuppressMessage") || attribute.Is("UnconditionalSuppressMessage"))
                Read(attribute);
        }
    }

    public IReadOnlyList<SymbolSuppression> Symbols => symbols;

    public bool Cover(string rule, int position)
    {
        if (attributes.Count == 0 && file.Directives.Count == 0)
            return false;
        if (!byRule.TryGetValue(rule, out var spans))
        {
            byRule[rule] = spans = new(
                attributes.Where(item => item.Rule == rule).Select(item => item.Span).Concat(PragmaSpans(rule))
            );
        }

        return spans.Contains(position);
    }

    private static string? Argument(AttributeSyntax attribute, string name, int position = -1)
    {
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        var argument = arguments.FirstOrDefault(item =>
            (item.NameEquals?.Name ?? item.NameColon?.Name)?.Identifier.ValueText == name
        ) ?? arguments.ElementAtOrDefault(position);
        return (argument?.Expression as LiteralExpressionSyntax)?.Token.ValueText;
    }

    private void Read(AttributeSyntax attribute)
    {
        if (
            Argument(attribute, "checkId", 1)?.Split(':')[0] is not { } rule
            || attribute.Parent?.Parent is not { } owner
        )
            return;
        if (owner is CompilationUnitSyntax)
        {
            ReadAssemblyLevel(attribute, rule);
        }
        else if (owner is not ParameterSyntax)
        {
            attributes.Add((rule, owner.Span));
            if (owner is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.PartialKeyword))
                symbols.Add(new(rule, SymbolPath.FromNode(owner)));
        }
    }

    // The scope "namespace" covers the namespace's own declaration and none of its types, so it is left out.
    private void ReadAssemblyLevel(AttributeSyntax attribute, string rule)
    {
        var scope = Argument(attribute, "Scope")?.ToLowerInvariant();
        var target = Argument(attribute, "Target");
        if (target is null && scope is null or "module")
            symbols.Add(new(rule, SymbolPath.None));
        else if (target is not null && scope is "member" or "type" or "namespaceanddescendants")
            symbols.Add(SymbolSuppression.Parse(rule, target));
    }

    private IEnumerable<TextSpan> PragmaSpans(string rule)
    {
        int? start = null;
        foreach (var pragma in file.Directives.OfType<PragmaWarningDirectiveTriviaSyntax>())
        {
            if (
                !pragma.IsActive
                || (pragma.ErrorCodes.Count > 0 && !pragma.ErrorCodes.Any(code => code.ToString() == rule))
            )
                continue;
            if (start is { } open)
                yield return TextSpan.FromBounds(open, pragma.Span.End);
            start = pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword) ? pragma.Span.End : null;
        }

        if (start is { } last)
            yield return TextSpan.FromBounds(last, file.Text.Length + 1);
    }
}
