using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class LibraryFunctionFix() : TextFix("Use the library function", "SR3009", "SR4214")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        var model = file.Model;
        if (LibraryMatch.Find(file.Source).FirstOrDefault(found => found.Span == span) is not { } match)
            yield break;
        if (!match.Arguments.All(model.IsPlainRead) || model.IsInExpressionTree(match.Node) || !IsExact(match, model))
            yield break;
        var call =
            $"{(match.Negated ? "!" : "")}{Qualifier(match, model)}{match.Function}({string.Join(", ", match.Arguments)})";
        if (Replacement(match.Node, call, model) is not { } change)
            yield break;
        var hasDirectives = file.Source.Directives.Exists(directive => change.Span.Contains(directive.SpanStart));
        if (!hasDirectives && !file.Source.Comments.AnyIn(change.Span))
            yield return new([change]);
    }

    // Floating-point Max, Min and Abs treat NaN and -0 differently from a comparison; decimal Max and Min may keep the
    // other scale; integer Abs throws on the least value; Clamp throws when its bounds are the wrong way round.
    private static bool IsExact(LibraryMatch match, SemanticModel model)
    {
        SpecialType TypeOf(ExpressionSyntax argument) =>
            model.GetTypeInfo(argument).Type?.SpecialType ?? SpecialType.None;
        var typed = match
            .Arguments.Where(argument => model.GetConstantValue(argument).Value is not (int and >= 0))
            .Select(TypeOf)
            .Distinct()
            .ToList();
        if (typed.Count != 1)
            return false;
        var integers = typed[0] is >= SpecialType.System_Int32 and <= SpecialType.System_UInt64;
        return match.Function switch
        {
            "string.IsNullOrEmpty" => typed[0] == SpecialType.System_String,
            "Math.Abs" => typed[0] == SpecialType.System_Decimal,
            "Math.Clamp" => integers && Constant(match.Arguments[1], model) <= Constant(match.Arguments[2], model),
            _ => integers,
        };
    }

    private static decimal? Constant(ExpressionSyntax bound, SemanticModel model) =>
        model.GetConstantValue(bound).Value is IConvertible value
            ? value.ToDecimal(System.Globalization.CultureInfo.InvariantCulture)
            : null;

    private static string Qualifier(LibraryMatch match, SemanticModel model)
    {
        if (!match.Function.StartsWith("Math.", StringComparison.Ordinal))
            return "";
        var found = model.LookupSymbols(match.Node.SpanStart, name: "Math");
        return found.Length == 1 && found[0].ToDisplayString() == "System.Math" ? "" : "global::System.";
    }

    private static TextChange? Replacement(SyntaxNode node, string call, SemanticModel model)
    {
        if (node is not IfStatementSyntax branch)
            return new(node.Span, call);
        if (
            branch.Statement.Single() is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment }
        )
        {
            return model.IsPlainRead(assignment.Left) ? new(branch.Span, $"{assignment.Left} = {call};") : null;
        }

        var last = branch.Else is null ? branch.Next() : branch;
        return last is null ? null : new(TextSpan.FromBounds(branch.SpanStart, last.Span.End), $"return {call};");
    }
}
