namespace StyleReliability.Models.Systems;

/// <summary>The units of a structure side by side. They may all stand still while the whole is down.</summary>
internal sealed class StructureProcess : Process
{
    private readonly Structure structure;
    private readonly Process[] units;
    private readonly Func<int, bool> unitWorks;
    private readonly bool pausesWhenDown;
    private bool works;

    public StructureProcess(Structure structure, ProcessSettings settings, bool pausesWhenDown = false)
    {
        this.structure = structure;
        this.pausesWhenDown = pausesWhenDown;
        units = [.. structure.Units.Select(unit => unit.Start(settings))];
        unitWorks = unit => units[unit].Works;
        works = structure.Works(unitWorks);
    }

    public override bool Works => works;

    public override double Throughput => IsPaused ? 0 : units.Sum(unit => unit.Throughput);

    private bool IsPaused => pausesWhenDown && !works;

    public override double TimeToEvent(bool runs)
    {
        var soonest = double.PositiveInfinity;
        foreach (var unit in units)
            soonest = Math.Min(soonest, unit.TimeToEvent(runs && !IsPaused));
        return soonest;
    }

    public override void Advance(double time, bool runs)
    {
        foreach (var unit in units)
            unit.Advance(time, runs && !IsPaused);
        works = structure.Works(unitWorks);
    }
}
