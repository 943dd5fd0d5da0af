namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>A graph that grows, and says whether one name reaches another.</summary>
internal sealed class Reachability(IReadOnlyCollection<string> names)
{
    private readonly Dictionary<string, List<string>> successors = names.ToDictionary(
        name => name,
        _ => new List<string>()
    );
    private readonly Dictionary<string, List<string>> predecessors = names.ToDictionary(
        name => name,
        _ => new List<string>()
    );

    public void Add(string from, string to)
    {
        successors[from].Add(to);
        predecessors[to].Add(from);
    }

    // A search from both ends meets long before either has seen most of a large graph.
    public bool Reaches(string start, string goal)
    {
        var (forward, backward) = (new Search(start, successors), new Search(goal, predecessors));
        while (!forward.IsFinished && !backward.IsFinished)
        {
            if (forward.StepTowards(backward) || backward.StepTowards(forward))
                return true;
        }

        return false;
    }

    private sealed class Search(string origin, Dictionary<string, List<string>> neighbours)
    {
        private readonly HashSet<string> seen = [origin];
        private readonly Queue<string> open = new([origin]);

        public bool IsFinished => open.Count == 0;

        /// <summary>Whether the two have met.</summary>
        public bool StepTowards(Search other)
        {
            foreach (var name in neighbours[open.Dequeue()].Where(seen.Add))
            {
                if (other.seen.Contains(name))
                    return true;
                open.Enqueue(name);
            }

            return false;
        }
    }
}
