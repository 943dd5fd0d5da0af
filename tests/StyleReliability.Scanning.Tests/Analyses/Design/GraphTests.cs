using StyleReliability.Scanning.Analyses.Design;

namespace StyleReliability.Scanning.Tests.Analyses.Design;

public class GraphTests
{
    [Fact]
    public void The_cut_leaves_no_cycle_and_spares_no_edge_in_random_graphs()
    {
        var random = new Random(7);
        for (var round = 0; round < 50; round++)
        {
            var pairs = Enumerable
                .Range(0, 30)
                .Select(_ => (From: $"{random.Next(9)}", To: $"{random.Next(9)}"))
                .Where(pair => pair.From != pair.To)
                .Distinct()
                .ToList();
            var cut = new Graph([.. pairs.Select(pair => (pair.From, pair.To, random.Next(1, 9)))]).FeedbackArcSet();
            bool HasCycle(IEnumerable<(string From, string To)> edges) =>
                new Graph(edges.Select(edge => (edge.From, edge.To, 1))).StronglyConnectedComponents().Count > 0;

            Assert.False(HasCycle(pairs.Except(cut)));
            Assert.All(cut, edge => Assert.True(HasCycle(pairs.Except(cut).Append(edge))));
        }
    }
}
