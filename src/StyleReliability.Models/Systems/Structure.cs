using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>A block diagram as a decision diagram over independent units.</summary>
internal sealed class Structure
{
    public const int MaxUnits = 10_000;

    private const int MaxNamed = 3;

    private readonly List<Unit> units = [];
    private readonly bool poolsCopies;

    /// <param name="system">The whole diagram, or a block that shares no part with the rest.</param>
    /// <param name="poolsCopies">Whether like exponential copies become one unit, whose joint states are far fewer.</param>
    public Structure(Block system, bool poolsCopies = false)
    {
        this.poolsCopies = poolsCopies;
        var diagram = new DecisionDiagram();
        Nodes = diagram.Extract(Build(diagram, system, new("", [])));
    }

    public IReadOnlyList<Unit> Units => units;

    public DecisionDiagram.Node[] Nodes { get; }

    public int Root => Nodes.Length - 1;

    /// <summary>With those inside its units.</summary>
    public int Parts { get; private set; }

    public bool HasRepair => units.Exists(unit => unit.IsRepaired);

    /// <summary>Its components, if it needs them all and has nothing else.</summary>
    public List<ComponentUnit>? AsSeries =>
        Nodes.Length - 2 == units.Count
        && Array.TrueForAll(Nodes[2..], node => node.Down == DecisionDiagram.Failed)
        && units.TrueForAll(unit => unit is ComponentUnit)
            ? [.. units.Cast<ComponentUnit>()]
            : null;

    /// <summary>The most faults that never bring the system down: the smallest cut, less 1.</summary>
    public int FaultsTolerated
    {
        get
        {
            var fewest = new int[Nodes.Length];
            fewest[DecisionDiagram.Working] = int.MaxValue / 2;
            for (var i = 2; i < Nodes.Length; i++)
                fewest[i] = Math.Min(fewest[Nodes[i].Up], fewest[Nodes[i].Down] + units[Nodes[i].Unit].FaultsToFail);
            return fewest[Root] - 1;
        }
    }

    public Survival Evaluate(Survival[] chances) => EvaluateNodes(chances)[Root];

    /// <summary>Birnbaum's importance of each unit: the chance that the system stands or falls with it.</summary>
    public double[] Importance(Survival[] chances)
    {
        var values = EvaluateNodes(chances);
        var reach = new double[Nodes.Length];
        var importance = new double[units.Count];
        reach[Root] = 1;
        for (var i = Root; i > DecisionDiagram.Working; i--)
        {
            var (unit, down, up) = Nodes[i];
            reach[up] += reach[i] * chances[unit].Works;
            reach[down] += reach[i] * chances[unit].Fails;
            importance[unit] +=
                reach[i]
                * (
                    values[down].Fails < values[up].Works
                        ? values[down].Fails - values[up].Fails
                        : values[up].Works - values[down].Works
                );
        }

        return importance;
    }

    public bool Works(Func<int, bool> unitWorks)
    {
        var at = Root;
        while (at > DecisionDiagram.Working)
            at = unitWorks(Nodes[at].Unit) ? Nodes[at].Up : Nodes[at].Down;
        return at == DecisionDiagram.Working;
    }

    private Survival[] EvaluateNodes(Survival[] chances)
    {
        var values = new Survival[Nodes.Length];
        values[DecisionDiagram.Failed] = new(0, 1);
        values[DecisionDiagram.Working] = new(1, 0);
        for (var i = 2; i < Nodes.Length; i++)
        {
            var own = chances[Nodes[i].Unit];
            var down = values[Nodes[i].Down];
            var up = values[Nodes[i].Up];
            values[i] = new(
                own.Works * up.Works + own.Fails * down.Works,
                own.Works * up.Fails + own.Fails * down.Fails
            );
        }

        return values;
    }

    private int Build(DecisionDiagram diagram, Block block, Copy copy)
    {
        int[] Each(IEnumerable<Block> blocks) => [.. blocks.Select(inner => Build(diagram, inner, copy))];
        switch (block)
        {
            case Component part:
                return copy.Parts.TryGetValue(part.Name, out var known)
                    ? known
                    : copy.Parts[part.Name] = Add(diagram, new ComponentUnit(part.Name + copy.Suffix, part));
            case KOutOfN vote:
                return diagram.AtLeast(vote.Need, Each(vote.Blocks));
            case Network network:
                var links = NetworkSweep.Order(network);
                return NetworkSweep.Build(diagram, network, links, Each(links.Select(link => link.Block)));
            case Copies copies when !IsOneUnit(copies):
                var numbers = Enumerable.Range(1, copies.Count);
                return diagram.AtLeast(
                    copies.Need,
                    [.. numbers.Select(i => Build(diagram, copies.Block, new($"{copy.Suffix}#{i}", [])))]
                );
            default:
                return Add(diagram, UnitOf(block, NameOf(block) + copy.Suffix));
        }
    }

    // A fixed reliability is the same whether the part runs or waits.
    private bool IsOneUnit(Copies copies) =>
        copies.Block switch
        {
            Component { Life: null } => false,
            Component { Life.Rate: not null } when poolsCopies && copies.Count < StructureStates.MaxStates => true,
            _ => !copies.AreIndependent,
        };

    private static Unit UnitOf(Block block, string name) =>
        block switch
        {
            Copies { Block: Component part } copies => new SparesUnit(name, part, copies),
            Copies copies => new StandbyUnit(
                name,
                [.. Enumerable.Repeat(new Structure(copies.Block, poolsCopies: true), copies.Count)],
                new(copies.Need, copies.Active)
            ),
            Standby standby => new StandbyUnit(
                name,
                [.. standby.Blocks.Select(spare => new Structure(spare, poolsCopies: true))],
                new(Need: 1, Active: 1)
            ),
            Markov markov => new MarkovUnit(name, markov),
            _ => new ModulesUnit(name, (Modules)block),
        };

    private static string NameOf(Block block) =>
        block switch
        {
            Component part => part.Name,
            KOutOfN vote => $"({NameOf(vote.Blocks[0])}{(vote.Blocks.Count > 1 ? " …" : "")})",
            Network network => $"network({network.From})",
            Copies copies => $"{NameOf(copies.Block)} ×{copies.Count}",
            Standby standby =>
                $"standby({string.Join(" then ", standby.Blocks.Take(MaxNamed).Select(NameOf))}{(standby.Blocks.Count > MaxNamed ? " …" : "")})",
            Markov markov => $"markov({markov.Start})",
            _ => $"modules({((Modules)block).Start})",
        };

    private int Add(DecisionDiagram diagram, Unit unit)
    {
        Parts += unit.Parts;
        ModelInputException.Require(
            Parts <= MaxUnits,
            $"the model has over {MaxUnits:N0} parts, copies included, which is the limit"
        );
        units.Add(unit);
        return diagram.Unit(units.Count - 1);
    }

    /// <summary>The parts of one independent copy, in which a name means one part.</summary>
    private sealed record Copy(string Suffix, Dictionary<string, int> Parts);
}
