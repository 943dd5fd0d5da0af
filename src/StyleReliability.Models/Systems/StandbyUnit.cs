namespace StyleReliability.Models.Systems;

/// <summary>
/// Whole blocks as cold spares. One that fails is switched off, and waits as a spare again once repairs have restored it.
/// </summary>
internal sealed class StandbyUnit(string name, IReadOnlyList<Structure> blocks, Switchover switchover)
    : ChainUnit(
        name,
        FindStates(blocks, switchover, withRepair: false),
        FindStates(blocks, switchover, withRepair: true)
    )
{
    public override int FaultsToFail =>
        blocks.Select(block => block.FaultsTolerated + 1).Order().Take(blocks.Count - switchover.Need + 1).Sum();

    public override bool IsRepaired { get; } = blocks.Any(block => block.HasRepair);

    public override int Parts => blocks.Sum(block => block.Parts);

    public override int Clocks => blocks.Sum(block => block.Units.Sum(unit => unit.Clocks));

    public override double SettlingTime =>
        blocks.Sum(block => block.Units.Max(unit => unit.SettlingTime))
        + (IsRepaired && AreUnlike ? blocks.Sum(TurnOf) : 0);

    public override double? Mttf => base.Mttf ?? SumOverLives(life => life.Mean);

    public override double? Variance => base.Variance ?? SumOverLives(life => life.Variance);

    public override double? Throughput =>
        base.Throughput ?? (blocks.Any(block => block.Units.Any(unit => unit.Throughput != 0)) ? null : 0);

    private bool AreUnlike => blocks.Distinct().Count() > 1;

    public override Process Start(ProcessSettings settings) => new StandbyProcess(blocks, switchover, settings);

    private static StateSpace? FindStates(IReadOnlyList<Structure> blocks, Switchover switchover, bool withRepair)
    {
        withRepair &= blocks.Any(block => block.HasRepair);
        var spaces = blocks.Distinct().ToDictionary(block => block, block => StructureStates.Find(block, withRepair));
        return spaces.ContainsValue(null)
            ? null
            : new StandbyStates([.. blocks.Select(block => spaces[block]!)], switchover, withRepair).Explore(
                StructureStates.MaxStates
            );
    }

    // Of unlike blocks, it matters which one runs, and that changes only with a failure.
    private static double TurnOf(Structure block) =>
        new SystemLife(block).Mean is < double.MaxValue and var mean ? mean : 0;

    // Where one block runs at a time, the life is the sum of theirs.
    private double? SumOverLives(Func<SystemLife, double?> moment)
    {
        if (switchover.Active > 1)
            return null;
        var terms = blocks.CountBy(block => block).Select(same => same.Value * moment(new(same.Key))).ToList();
        return terms.Contains(null) ? null : terms.Sum();
    }
}
