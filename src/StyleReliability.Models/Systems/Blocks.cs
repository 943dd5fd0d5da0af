namespace StyleReliability.Models.Systems;

/// <summary>What a block is made of.</summary>
internal static class Blocks
{
    /// <summary>Every component that it names, as often as it does.</summary>
    public static IEnumerable<Component> Components(Block block) =>
        block switch
        {
            Component part => [part],
            Copies copies => Components(copies.Block),
            Modules modules => modules.Components,
            _ => Inner(block).SelectMany(Components),
        };

    /// <summary>The names of the parts that it could share with another block. Copies and modules have their own.</summary>
    public static IEnumerable<string> SharedNames(Block block) =>
        block is Component part ? [part.Name] : Inner(block).SelectMany(SharedNames);

    /// <summary>The blocks that must all work, with no series among them.</summary>
    public static IEnumerable<Block> InSeries(Block block) =>
        block is KOutOfN series && series.Need == series.Blocks.Count ? series.Blocks.SelectMany(InSeries) : [block];

    private static IEnumerable<Block> Inner(Block block) =>
        block switch
        {
            KOutOfN vote => vote.Blocks,
            Network network => network.Links.Select(link => link.Block),
            Standby standby => standby.Blocks,
            _ => [],
        };
}
