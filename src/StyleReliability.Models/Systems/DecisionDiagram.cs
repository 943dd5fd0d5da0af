namespace StyleReliability.Models.Systems;

/// <summary>
/// Builds reduced ordered binary decision diagrams. A node's children have lower numbers than it has.
/// The DecisionDiagrams package cannot stop an operation that outgrows a limit, and a model file must not exhaust the
/// memory.
/// </summary>
internal sealed class DecisionDiagram
{
    public const int Failed = 0;
    public const int Working = 1;
    public const int MaxNodes = 2_000_000;

    private readonly List<Node> nodes = [new(int.MaxValue, Failed, Failed), new(int.MaxValue, Working, Working)];
    private readonly Dictionary<Node, int> numbers = [];
    private readonly Dictionary<Node, int> choices = [];

    public static void RequireSize(long size) =>
        ModelInputException.Require(
            size <= MaxNodes,
            $"the structure is too entangled to solve: its decision diagram passes the limit of {MaxNodes:N0} nodes"
        );

    public int Unit(int unit) => Number(new(unit, Failed, Working));

    /// <summary>
    /// The function that is <paramref name="then"/> where <paramref name="test"/> works, and <paramref
    /// name="otherwise"/> elsewhere.
    /// </summary>
    public int If(int test, int then, int otherwise)
    {
        if (test == Working || then == otherwise)
            return then;
        if (test == Failed)
            return otherwise;
        if (then == Working && otherwise == Failed)
            return test;
        if (choices.TryGetValue(new(test, then, otherwise), out var known))
            return known;
        var unit = Math.Min(nodes[test].Unit, Math.Min(nodes[then].Unit, nodes[otherwise].Unit));
        var a = Split(test, unit);
        var b = Split(then, unit);
        var c = Split(otherwise, unit);
        var result = Number(new(unit, If(a.Down, b.Down, c.Down), If(a.Up, b.Up, c.Up)));
        RequireSize(choices.Count);
        return choices[new(test, then, otherwise)] = result;
    }

    public int AtLeast(int need, IReadOnlyList<int> parts)
    {
        // enough[j] says that at least j of the parts from i on work.
        var enough = new int[need + 1];
        enough[0] = Working;
        for (var i = parts.Count - 1; i >= 0; i--)
        {
            for (var j = Math.Min(need, parts.Count - i); j >= Math.Max(1, need - i); j--)
                enough[j] = If(parts[i], enough[j - 1], enough[j]);
        }

        return enough[need];
    }

    /// <summary>The nodes that a root leads to, numbered anew, with the root last.</summary>
    public Node[] Extract(int root)
    {
        var used = new bool[nodes.Count];
        used[root] = true;
        for (var i = root; i > Working; i--)
        {
            if (used[i])
                used[nodes[i].Down] = used[nodes[i].Up] = true;
        }

        var renumbered = new int[nodes.Count];
        renumbered[Working] = Working;
        List<Node> kept = [nodes[Failed], nodes[Working]];
        foreach (var i in Enumerable.Range(2, nodes.Count - 2).Where(i => used[i]))
        {
            renumbered[i] = kept.Count;
            kept.Add(new(nodes[i].Unit, renumbered[nodes[i].Down], renumbered[nodes[i].Up]));
        }

        return [.. kept];
    }

    private Node Split(int number, int unit) => nodes[number].Unit == unit ? nodes[number] : new(unit, number, number);

    private int Number(Node node)
    {
        if (node.Down == node.Up)
            return node.Up;
        if (numbers.TryAdd(node, nodes.Count))
            nodes.Add(node);
        return numbers[node];
    }

    /// <summary>A question about one unit, and where each answer leads.</summary>
    internal readonly record struct Node(int Unit, int Down, int Up)
    {
        public override int GetHashCode() => HashCode.Combine(Unit, Down, Up);
    }
}
