namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>A row of names in which one moves without shifting the others. Each has a rank, with room between.</summary>
internal sealed class NameOrder
{
    private const long Spacing = 1L << 40;

    // The first link holds no name, so that any place is after a link.
    private readonly LinkedList<(string Name, long Rank)> row = new([("", 0)]);
    private readonly Dictionary<string, LinkedListNode<(string Name, long Rank)>> links;

    public NameOrder(IEnumerable<string> names)
    {
        links = names.ToDictionary(name => name, name => row.AddLast((name, 0)));
        Spread();
    }

    public List<string> Names => [.. row.Skip(1).Select(link => link.Name)];

    /// <summary>Greater for a later name. It holds until the next move.</summary>
    public long RankOf(string name) => links[name].Value.Rank;

    /// <param name="previous"><see langword="null"/> for the front.</param>
    public void MoveAfter(string name, string? previous)
    {
        var link = links[name];
        var before = previous is null ? row.First! : links[previous];
        row.Remove(link);
        row.AddAfter(before, link);

        var room = link.Next?.Value.Rank - before.Value.Rank ?? Spacing;
        link.ValueRef.Rank = before.Value.Rank + room / 2;
        if (link.Value.Rank == before.Value.Rank)
            Spread();
    }

    private void Spread()
    {
        for (var link = row.First!.Next; link is not null; link = link.Next)
            link.ValueRef.Rank = link.Previous!.Value.Rank + Spacing;
    }
}
