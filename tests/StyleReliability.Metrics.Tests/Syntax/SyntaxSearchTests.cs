using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Syntax;

/// <summary>Roslyn's own methods give the expected answers.</summary>
public class SyntaxSearchTests
{
    // With missing tokens, skipped ones, an omitted size and directives.
    private static readonly SyntaxNode Root = SyntaxFactory.ParseCompilationUnit(
        """
        // Head
        class A { int[] t = new int[] {1,2, 3 }; void M() { F(a b); $ if (a) G() else{H( }
        #if B
        x
        #endif
        } // Tail
        """
    );

    private static IEnumerable<TextSpan> Spans =>
        from start in Enumerable.Range(0, Root.FullSpan.End)
        from end in Enumerable.Range(start + 1, Root.FullSpan.End - start)
        select TextSpan.FromBounds(start, end);

    [Fact]
    public void A_token_has_the_neighbours_that_Roslyn_finds() =>
        Assert.All(Root.DescendantTokens(), token =>
            Assert.Equal((token.GetPreviousToken(), token.GetNextToken()), (token.Previous(), token.Next()))
        );

    [Fact]
    public void A_span_has_the_nodes_that_Roslyn_finds() =>
        Assert.All(Spans, span => Assert.Equal(Root.DescendantNodes(span), Root.NodesOver(span)));

    [Fact]
    public void A_span_has_the_tokens_that_Roslyn_finds_whatever_was_sought_before()
    {
        var finder = new TokenFinder(Root);

        Assert.All(Spans, span =>
            Assert.Equal(Root.DescendantTokens(span).Where(token => span.Contains(token.Span)), finder.In(span))
        );
    }

    [Fact]
    public void A_position_has_the_token_that_Roslyn_finds()
    {
        var finder = new TokenFinder(Root);

        Assert.All(Enumerable.Range(0, Root.FullSpan.End + 1), at => Assert.Equal(Root.FindToken(at), finder.At(at)));
    }
}
