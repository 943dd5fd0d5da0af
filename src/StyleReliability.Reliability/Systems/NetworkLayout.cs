using StyleReliability.Models.Systems;

namespace StyleReliability.Reliability.Systems;

/// <summary>A network's links from its start outward, and each node's column by its distance from the start.</summary>
internal sealed class NetworkLayout
{
    public NetworkLayout(Network network)
    {
        Links = NetworkSweep.Order(network);
        Columns = new() { [network.From] = 0 };
        foreach (var link in Links)
        {
            if (Columns.TryGetValue(link.From, out var column))
                Columns.TryAdd(link.To, column + 1);
            else
                Columns.TryAdd(link.From, Columns[link.To] + 1);
        }

        Columns[network.To] = Columns.Where(node => node.Key != network.To).Max(node => node.Value) + 1;
    }

    public List<Link> Links { get; }

    public OrderedDictionary<string, int> Columns { get; }
}
