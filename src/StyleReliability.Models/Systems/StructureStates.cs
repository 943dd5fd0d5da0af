namespace StyleReliability.Models.Systems;

/// <summary>The joint states of the units of a structure.</summary>
internal sealed class StructureStates(
    Structure structure,
    IReadOnlyList<StateSpace> units,
    bool withRepair,
    bool pausesWhenDown
) : JointStates(units, withRepair)
{
    /// <summary>A chain of joint states is dense, so it takes longer to solve than one of the same size that is written out.</summary>
    public const int MaxStates = 1100;

    /// <summary><see langword="null"/> where a unit has no chain, or the states are too many.</summary>
    public static StateSpace? Find(
        Structure structure,
        bool withRepair,
        bool pausesWhenDown = false,
        int maxStates = MaxStates
    )
    {
        var units = structure.Units.Select(unit => unit.States(withRepair)).OfType<StateSpace>().ToList();
        if (units.Count < structure.Units.Count)
            return null;
        var limit = units is [var only] ? Math.Max(maxStates, only.Up.Length) : maxStates;
        return new StructureStates(structure, units, withRepair, pausesWhenDown).Explore(limit);
    }

    protected override bool Works(int[] state) => structure.Works(unit => Parts[unit].Up[state[unit]]);

    protected override IEnumerable<int> Running(int[] state) =>
        pausesWhenDown && !Works(state) ? [] : Enumerable.Range(0, Parts.Count);
}
