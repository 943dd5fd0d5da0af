using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>A block diagram as a decision diagram over independent units.</summary>
internal sealed class Structure
{
    public const int MaxUnits = 10_000;

    private readonly List<Unit> units = [];

    public Structure(Block system)
    {
        var diagram = new DecisionDiagram();
        Nodes = diagram.Extract(Build(diagram, system, new("", [])));
    }

    public IReadOnlyList<Unit> Units => units;

    public DecisionDiagram.Node[] Nodes { get; }

    public int Root => Nodes.Length - 1;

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
        int Add(Unit unit)
        {
            ModelInputException.Require(
                units.Count < MaxUnits,
                $"the model has over {MaxUnits:N0} parts, copies included, which is the limit"
            );
            units.Add(unit);
            return diagram.Unit(units.Count - 1);
        }

        switch (block)
        {
            case Component part:
                return copy.Parts.TryGetValue(part.Name, out var known)
                    ? known
                    : copy.Parts[part.Name] = Add(new ComponentUnit(part.Name + copy.Suffix, part));
            case KOutOfN vote:
                return diagram.AtLeast(vote.Need, [.. vote.Blocks.Select(inner => Build(diagram, inner, copy))]);
            case Network network:
                var links = NetworkSweep.Order(network);
                return NetworkSweep.Build(
                    diagram,
                    network,
                    links,
                    [.. links.Select(link => Build(diagram, link.Block, copy))]
                );
            case Copies { Block: Component { Life: not null } part } spares
                when spares.Standby < 1 || spares.Crews < spares.Count:
                return Add(Unit.FromSpares($"{part.Name} ×{spares.Count}{copy.Suffix}", part, spares));
            case Copies copies:
                return diagram.AtLeast(
                    copies.Need,
                    [
                        .. Enumerable
                            .Range(1, copies.Count)
                            .Select(i => Build(diagram, copies.Block, new($"{copy.Suffix}#{i}", []))),
                    ]
                );
            case Markov markov:
                return Add(ChainUnit.Create($"markov({markov.Start}){copy.Suffix}", markov));
            default:
                return Add(new ModulesUnit($"modules({((Modules)block).Start}){copy.Suffix}", (Modules)block));
        }
    }

    /// <summary>The parts of one independent copy, in which a name means one part.</summary>
    private sealed record Copy(string Suffix, Dictionary<string, int> Parts);
}
