using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>The minimal paths or cuts of a structure, as sets of unit numbers (Rauzy, 1993).</summary>
internal static class MinimalSets
{
    public const int MaxListed = 1000;

    private const long MaxWork = 20_000_000;

    /// <summary>Smallest first; <see langword="null"/> when there are too many to list.</summary>
    public static List<int[]>? Find(Structure structure, bool cuts)
    {
        var nodes = structure.Nodes;
        var work = 0L;
        var sets = new List<Members>[nodes.Length];
        (sets[DecisionDiagram.Failed], sets[DecisionDiagram.Working]) = cuts
            ? ([Members.None], [])
            : (new List<Members>(), new List<Members> { Members.None });
        for (var i = 2; i < nodes.Length; i++)
        {
            var (with, without) = cuts ? (nodes[i].Down, nodes[i].Up) : (nodes[i].Up, nodes[i].Down);
            var unit = nodes[i].Unit;
            var shared = sets[without].ToHashSet();
            sets[i] =
            [
                .. sets[without],
                .. sets[with]
                    .Where(set => !shared.Contains(set) && !Suffices(set, without))
                    .Select(set => new Members(unit, set)),
            ];
            if (sets[i].Count > MaxListed || (work += sets[i].Count) > MaxWork)
                return null;
        }

        return
        [
            .. sets[structure.Root]
                .Select(set => set.Units().ToArray())
                .OrderBy(set => set.Length)
                .ThenBy(set => set[0]),
        ];

        bool Suffices(Members set, int at)
        {
            for (; at > DecisionDiagram.Working; work++)
            {
                while (set.First < nodes[at].Unit)
                    set = set.Rest!;
                at = set.First == nodes[at].Unit == cuts ? nodes[at].Down : nodes[at].Up;
            }

            return at == DecisionDiagram.Failed == cuts;
        }
    }

    /// <summary>
    /// The bound of Esary and Proschan (1963): below the reliability from the cuts, and above it from the paths.
    /// </summary>
    public static double Bound(List<int[]> sets, Survival[] units, bool cuts)
    {
        var hazard = sets.Sum(set =>
            -Precise.Log1P(
                -set.Aggregate(1.0, (product, unit) => product * (cuts ? units[unit].Fails : units[unit].Works))
            )
        );
        return cuts ? Math.Exp(-hazard) : Precise.OneMinusExp(hazard);
    }

    /// <summary>An ascending list that shares its tail with others.</summary>
    private sealed class Members(int first, Members? rest)
    {
        public static readonly Members None = new(int.MaxValue, null);

        public int First => first;

        public Members? Rest => rest;

        public IEnumerable<int> Units()
        {
            for (var set = this; set.Rest is not null; set = set.Rest)
                yield return set.First;
        }
    }
}
