namespace StyleReliability.Models.Systems;

/// <summary>
/// Builds a network's diagram link by link, keeping only which nodes on the frontier are joined (Hardy, Lucet and
/// Limnios, 2007).
/// </summary>
/// <remarks>
/// A state is a string with a group's letter for each node on the frontier. The two ends are always first, and always
/// groups 0 and 1.
/// </remarks>
internal static class NetworkSweep
{
    /// <summary>The links that the start can reach, nearest first, which keeps the frontier narrow.</summary>
    public static List<Link> Order(Network network)
    {
        var byNode = network
            .Links.SelectMany(link => new[] { (Node: link.From, link), (Node: link.To, link) })
            .ToLookup(end => end.Node, end => end.link);
        var queue = new List<string> { network.From };
        var ranks = new Dictionary<string, int> { [network.From] = 0 };
        for (var i = 0; i < queue.Count; i++)
        {
            foreach (var node in byNode[queue[i]].SelectMany(link => new[] { link.From, link.To }))
            {
                if (ranks.TryAdd(node, queue.Count))
                    queue.Add(node);
            }
        }

        ModelInputException.Require(
            network.From != network.To,
            $"the network starts and ends at the same node, '{network.From}'"
        );
        ModelInputException.Require(
            ranks.ContainsKey(network.To),
            $"the network has no path from '{network.From}' to '{network.To}'"
        );
        return
        [
            .. network
                .Links.Where(link => ranks.ContainsKey(link.From))
                .OrderBy(link => Math.Min(ranks[link.From], ranks[link.To])),
        ];
    }

    public static int Build(DecisionDiagram diagram, Network network, List<Link> links, IReadOnlyList<int> tests)
    {
        var lastUse = new Dictionary<string, int>();
        for (var i = 0; i < links.Count; i++)
            lastUse[links[i].From] = lastUse[links[i].To] = i;
        var levels = new List<(int Down, int Up)[]>();
        var frontier = new List<string> { network.From, network.To };
        var states = new List<string> { "\0\u0001" };
        var size = 0L;
        for (var i = 0; i < links.Count; i++)
        {
            frontier = [.. frontier.Union([links[i].From, links[i].To])];
            var level = new Level(
                [.. frontier.Select(node => lastUse[node] > i)],
                frontier.IndexOf(links[i].From),
                frontier.IndexOf(links[i].To)
            );
            levels.Add([
                .. states.Select(state => (level.Next(state, joined: false), level.Next(state, joined: true))),
            ]);
            frontier = [.. frontier.Where((node, at) => at < 2 || lastUse[node] > i)];
            states = level.States;
            DecisionDiagram.RequireSize(size += states.Count);
        }

        int[] below = [DecisionDiagram.Failed, DecisionDiagram.Working];
        for (var i = links.Count - 1; i >= 0; i--)
        {
            below =
            [
                DecisionDiagram.Failed,
                DecisionDiagram.Working,
                .. levels[i].Select(next => diagram.If(tests[i], below[next.Up], below[next.Down])),
            ];
        }

        return below[^1];
    }

    /// <summary>The states after one link. Numbers 0 and 1 are the two outcomes.</summary>
    private sealed class Level(bool[] open, int from, int to)
    {
        private readonly Dictionary<string, int> numbers = [];

        public List<string> States { get; } = [];

        public int Next(string state, bool joined)
        {
            Span<char> groups = stackalloc char[open.Length];
            for (var i = 0; i < groups.Length; i++)
                groups[i] = i < state.Length ? state[i] : (char)i;
            if (joined)
                groups.Replace(groups[from], groups[to]);
            if (groups[0] == groups[1])
                return DecisionDiagram.Working;
            if (!CanGrow(groups, groups[0]) || !CanGrow(groups, groups[1]))
                return DecisionDiagram.Failed;
            var next = Canonical(groups);
            if (numbers.TryAdd(next, States.Count + 2))
                States.Add(next);
            return numbers[next];
        }

        private bool CanGrow(Span<char> groups, char group)
        {
            for (var i = 0; i < groups.Length; i++)
            {
                if (open[i] && groups[i] == group)
                    return true;
            }

            return false;
        }

        // Each group is named for the place of its first node that stays.
        private string Canonical(Span<char> groups)
        {
            Span<char> kept = stackalloc char[groups.Length];
            Span<char> names = stackalloc char[groups.Length];
            var count = 0;
            for (var i = 0; i < groups.Length; i++)
            {
                if (i >= 2 && !open[i])
                    continue;
                kept[count] = groups[i];
                names[count++] = (char)kept.IndexOf(groups[i]);
            }

            return new(names[..count]);
        }
    }
}
