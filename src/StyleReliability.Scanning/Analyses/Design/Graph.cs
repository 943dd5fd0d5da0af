using QuikGraph;
using QuikGraph.Algorithms;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>A directed graph of names, with weights.</summary>
internal sealed class Graph(IEnumerable<(string From, string To, int Weight)> all)
{
    private const int MaxPasses = 8;

    private readonly List<(string From, string To, int Weight)> edges = [.. all];

    /// <summary>The sets in which each name reaches every other.</summary>
    public List<List<string>> StronglyConnectedComponents()
    {
        var graph = edges
            .Select(edge => new QuikGraph.Edge<string>(edge.From, edge.To))
            .ToAdjacencyGraph<string, QuikGraph.Edge<string>>();
        var components = new Dictionary<string, int>();
        graph.StronglyConnectedComponents(components);
        var sets = components.GroupBy(pair => pair.Value, pair => pair.Key).Where(set => set.Count() > 1);
        return [.. sets.Select(set => set.Order(StringComparer.Ordinal).ToList())];
    }

    /// <summary>An order in which little weight points backwards. Each name in turn moves to its best place.</summary>
    public List<string> TopologicalOrder()
    {
        var pulls = edges
            .SelectMany(edge =>
                new[]
                {
                    (Name: edge.From, Other: edge.To, Pull: edge.Weight),
                    (Name: edge.To, Other: edge.From, Pull: -edge.Weight),
                }
            )
            .ToLookup(pull => pull.Name);
        var order = new NameOrder(
            pulls
                .OrderByDescending(own => own.Sum(pull => pull.Pull))
                .ThenBy(own => own.Key, StringComparer.Ordinal)
                .Select(own => own.Key)
        );
        var hasMoved = true;
        for (var pass = 0; hasMoved && pass < MaxPasses; pass++)
        {
            hasMoved = false;
            foreach (var name in order.Names)
                hasMoved |= Sift(
                    order,
                    name,
                    pulls[name]
                        .GroupBy(pull => pull.Other)
                        .ToDictionary(same => same.Key, same => same.Sum(pull => pull.Pull))
                );
        }

        return order.Names;
    }

    /// <summary>Light edges without which there is no cycle. None of them can be spared.</summary>
    public HashSet<(string From, string To)> FeedbackArcSet()
    {
        var place = TopologicalOrder().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var isBackward = edges.ToLookup(edge => place[edge.From] > place[edge.To]);
        var kept = new Reachability(place.Keys);
        foreach (var edge in isBackward[false])
            kept.Add(edge.From, edge.To);

        var cut = new HashSet<(string, string)>();
        foreach (var (from, to, _) in isBackward[true].OrderByDescending(edge => edge.Weight))
        {
            if (kept.Reaches(to, from))
                cut.Add((from, to));
            else
                kept.Add(from, to);
        }

        return cut;
    }

    // Passing a name that this one uses costs the weight of that use, and passing one of its users gains it.
    private static bool Sift(NameOrder order, string name, Dictionary<string, int> pulls)
    {
        var (cost, presentCost) = (0, 0);
        (int Cost, string? After) best = (0, null);
        foreach (var other in pulls.Keys.Where(other => other != name).OrderBy(order.RankOf))
        {
            cost += pulls[other];
            if (order.RankOf(other) < order.RankOf(name))
                presentCost = cost;
            if (cost < best.Cost)
                best = (cost, other);
        }

        if (best.Cost < presentCost)
            order.MoveAfter(name, best.After);
        return best.Cost < presentCost;
    }
}
