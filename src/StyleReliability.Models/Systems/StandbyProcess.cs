namespace StyleReliability.Models.Systems;

/// <summary>Cold spares that are whole blocks.</summary>
internal sealed class StandbyProcess : Process
{
    private readonly Process[] blocks;
    private readonly Switchover switchover;
    private readonly bool[] working;
    private readonly bool[] running;

    public StandbyProcess(IEnumerable<Structure> blocks, Switchover switchover, ProcessSettings settings)
    {
        var ofSpare = settings with { StartsWaiting = true };
        this.blocks =
        [
            .. blocks.Select((block, i) => new StructureProcess(block, i < switchover.Active ? settings : ofSpare)),
        ];
        this.switchover = switchover;
        working = new bool[this.blocks.Length];
        running = new bool[this.blocks.Length];
        Switch();
    }

    public override bool Works => working.Count(true) >= switchover.Need;

    public override double Throughput => blocks.Where((_, i) => running[i]).Sum(block => block.Throughput);

    public override double TimeToEvent(bool runs)
    {
        var soonest = double.PositiveInfinity;
        for (var i = 0; i < blocks.Length; i++)
            soonest = Math.Min(soonest, blocks[i].TimeToEvent(runs && running[i]));
        return soonest;
    }

    public override void Advance(double time, bool runs)
    {
        for (var i = 0; i < blocks.Length; i++)
            blocks[i].Advance(time, runs && running[i]);
        Switch();
    }

    private void Switch()
    {
        for (var i = 0; i < blocks.Length; i++)
            working[i] = blocks[i].Works;
        switchover.Apply(working, running);
    }
}
