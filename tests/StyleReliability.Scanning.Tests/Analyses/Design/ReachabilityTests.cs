using StyleReliability.Scanning.Analyses.Design;

namespace StyleReliability.Scanning.Tests.Analyses.Design;

public class ReachabilityTests
{
    [Theory]
    [InlineData("a", "b", true)]
    [InlineData("a", "e", true)]
    [InlineData("e", "a", false)]
    [InlineData("a", "f", false)]
    public void A_name_reaches_only_those_that_lie_ahead_of_it(string start, string goal, bool reaches)
    {
        var graph = new Reachability(["a", "b", "c", "d", "e", "f"]);
        foreach (var edge in "ab bc cd de fc".Split(' '))
            graph.Add(edge[..1], edge[1..]);

        Assert.Equal(reaches, graph.Reaches(start, goal));
    }
}
