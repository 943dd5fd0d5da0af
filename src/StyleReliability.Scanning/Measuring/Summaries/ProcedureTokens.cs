using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>A hash of each procedure's tokens, with its attributes, modifiers and type, and the spaces in its strings.</summary>
internal sealed class ProcedureTokens
{
    private readonly Dictionary<int, ulong> byNameStart = [];

    public ulong HashAt(int nameStart) => byNameStart.GetValueOrDefault(nameStart);

    public void Add(ParsedFile variant)
    {
        foreach (var procedure in variant.File.Procedures)
        {
            var key = variant.PositionOf(procedure.NameSpan.Start);
            var tokens = Head(procedure).Concat(Own(procedure, variant.File));
            byNameStart[key] = tokens.Aggregate(byNameStart.GetValueOrDefault(key, Fnv.Basis), Mix);
        }
    }

    // A checkout may change the line ends inside a string.
    private static ulong Mix(ulong hash, SyntaxToken token) =>
        Fnv.Add(Fnv.Add(hash, token.RawKind), token.ValueText.Replace("\r", "", StringComparison.Ordinal));

    // An accessor or an initializer shares the start of its property or field.
    private static IEnumerable<SyntaxToken> Head(Procedure procedure)
    {
        var end = (procedure.Node.Parent as AccessorListSyntax ?? procedure.Node).SpanStart;
        return procedure.Member.DescendantTokens().TakeWhile(token => token.SpanStart < end);
    }

    private static IEnumerable<SyntaxToken> Own(Procedure procedure, SourceFile file) =>
        file.TokenFinder.In(TextSpan.FromBounds(procedure.Node.SpanStart, procedure.Body.End));
}
