using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>
/// Cuts the procedures of a file into chunks. Signatures, attributes and tables of data leave no tokens.
/// </summary>
internal sealed class ProcedureBodyReader(ParsedFile parsed)
{
    private const ulong HashPrime = 1099511628211;

    private readonly List<Chunk> chunks = [];
    private ulong shape;
    private ulong text;
    private ulong literals;
    private ulong members;
    private bool isBoilerplate;
    private int tokens;
    private SyntaxToken first;

    /// <summary>A step of FNV-1a. Baselines hold such hashes, so it is the same in every process.</summary>
    public static ulong Mix(ulong hash, ulong value) => unchecked((hash ^ value) * HashPrime + 1);

    public static ulong Mix(ulong hash, string letters)
    {
        foreach (var letter in letters)
            hash = Mix(hash, letter);

        return hash;
    }

    public List<ProcedureBody> Read()
    {
        var file = parsed.File;
        var suppressions = new SourceSuppressions(file);
        var bodies = new List<ProcedureBody>();
        foreach (var procedure in file.Procedures.Where(IsWorthReading))
        {
            chunks.Clear();
            foreach (var code in CodeOf(procedure))
                Visit(code);

            var runs = Unsuppressed(suppressions)
                .Where(run => run.Sum(chunk => chunk.Tokens) >= file.Settings[CopiedCode.MinTokens]);
            bodies.AddRange(runs.Select(run => ToBody(run, procedure)));
        }

        return bodies;
    }

    private static IEnumerable<SyntaxNode> CodeOf(Procedure procedure) =>
        procedure.Node switch
        {
            GlobalStatementSyntax global => global.Parent!.ChildNodes().OfType<GlobalStatementSyntax>(),
            EqualsValueClauseSyntax or ArrowExpressionClauseSyntax => [procedure.Node],
            var member => member.ChildNodes().Where(child => child is BlockSyntax or ArrowExpressionClauseSyntax),
        };

    private static int ShapeOf(SyntaxToken token) =>
        token.Parent is LiteralExpressionSyntax or InterpolatedStringTextSyntax
            ? (int)SyntaxKind.StringLiteralToken
            : token.RawKind;

    private static bool IsValue(SyntaxToken token) =>
        token.Kind()
            is SyntaxKind.StringLiteralToken
                or SyntaxKind.InterpolatedStringTextToken
                or SyntaxKind.CharacterLiteralToken
                or SyntaxKind.NumericLiteralToken;

    private static bool IsMemberName(SyntaxToken token) =>
        token.Parent is SimpleNameSyntax name
        && name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == name,
            var parent => parent is InvocationExpressionSyntax or MemberBindingExpressionSyntax,
        };

    // A local function is read with the procedure that holds it. Between markup, a Razor file's code is only scraps.
    private bool IsWorthReading(Procedure procedure)
    {
        var file = parsed.File;
        var isScraps = parsed.Razor is not null && procedure.OwnName == "Markup";
        var isLong = file.Layout.LinesIn(procedure.Body) >= file.Settings[CopiedCode.MinLines] - 1;
        return procedure.Outer is null && isLong && !isScraps;
    }

    private ProcedureBody ToBody(List<Chunk> run, Procedure procedure) =>
        new([.. run.Select(Placed)], SymbolPath.FromNode(procedure.Node))
        {
            IsAsync = procedure.Node.ChildTokens().Any(token => token.IsKind(SyntaxKind.AsyncKeyword)),
        };

    private Chunk Placed(Chunk chunk) => chunk with { Start = parsed.PositionOf(chunk.Start) };

    private IEnumerable<List<Chunk>> Unsuppressed(SourceSuppressions suppressions)
    {
        var run = new List<Chunk>();
        foreach (var chunk in chunks)
        {
            if (!suppressions.Cover(CopiedCode.Instance.Id, chunk.Start))
            {
                run.Add(chunk);
            }
            else if (run.Count > 0)
            {
                yield return run;
                run = [];
            }
        }

        yield return run;
    }

    private void Visit(SyntaxNode node)
    {
        if (node is AttributeListSyntax or ParameterListSyntax)
            return;

        var wasBoilerplate = isBoilerplate;
        if (node is StatementSyntax or ArrowExpressionClauseSyntax)
            isBoilerplate = Boilerplate.Includes(node);

        if (node is BlockSyntax block)
            VisitBlock(block);
        else if (DataTables.IsTable(node))
            AddTable(node.GetFirstToken(), node.GetLastToken());
        else
            VisitChildren(node);

        isBoilerplate = wasBoilerplate;
    }

    private void VisitChildren(SyntaxNode node)
    {
        foreach (var child in node.ChildNodesAndTokens())
        {
            if (child.AsNode() is { } inner)
                Visit(inner);
            else
                Add(child.AsToken());
        }

        if (node is ArrowExpressionClauseSyntax or GlobalStatementSyntax)
            End(node.GetLastToken());
    }

    private void VisitBlock(BlockSyntax block)
    {
        Add(block.OpenBraceToken);
        var statements = block.Statements;
        var at = 0;
        while (at < statements.Count)
        {
            var rows = DataTables.RowsFrom(statements, at);
            if (rows > 0)
                AddTable(statements[at].GetFirstToken(), statements[at + rows - 1].GetLastToken());
            else
                Visit(statements[at]);

            at += Math.Max(1, rows);
        }

        Add(block.CloseBraceToken);
    }

    private void AddTable(SyntaxToken start, SyntaxToken end)
    {
        End(start);
        chunks.Add(new(0, 0, 0, parsed.LineOf(start.SpanStart), parsed.LineOf(end.SpanStart), start.SpanStart));
    }

    private void Add(SyntaxToken token)
    {
        if (tokens++ == 0)
            first = token;

        shape = Mix(shape, (ulong)ShapeOf(token));
        text = Mix(text, token.Text);
        if (IsValue(token))
            literals = Mix(literals, token.Text);
        else if (IsMemberName(token))
            members = Mix(members, token.Text);

        if (
            token.Kind()
            is SyntaxKind.SemicolonToken
                or SyntaxKind.OpenBraceToken
                or SyntaxKind.CloseBraceToken
                or SyntaxKind.CommaToken
                or SyntaxKind.OpenParenToken
                or SyntaxKind.CloseParenToken
        )
            End(token);
    }

    private void End(SyntaxToken last)
    {
        if (tokens > 0)
            chunks.Add(
                new(shape, text, tokens, parsed.LineOf(first.SpanStart), parsed.LineOf(last.SpanStart), first.SpanStart)
                {
                    Literals = literals.GetHashCode(),
                    Members = members.GetHashCode(),
                    IsBoilerplate = isBoilerplate,
                }
            );

        shape = text = literals = members = 0;
        tokens = 0;
    }
}
