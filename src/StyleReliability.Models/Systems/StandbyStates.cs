namespace StyleReliability.Models.Systems;

/// <summary>The joint states of cold spares. After the state of each block comes a 1 for each that runs.</summary>
internal sealed class StandbyStates(IReadOnlyList<StateSpace> blocks, Switchover switchover, bool withRepair)
    : JointStates(blocks, withRepair)
{
    protected override bool Works(int[] state) => Working(state).Count(true) >= switchover.Need;

    protected override IEnumerable<int> Running(int[] state) =>
        Enumerable.Range(0, Parts.Count).Where(block => state[Parts.Count + block] == 1);

    protected override int[] Begin(int[] state) => [.. state, .. new int[Parts.Count]];

    protected override int[] Settle(int[] state)
    {
        var running = Array.ConvertAll(state[Parts.Count..], flag => flag == 1);
        switchover.Apply(Working(state), running);
        return [.. state[..Parts.Count], .. running.Select(runs => runs ? 1 : 0)];
    }

    private bool[] Working(int[] state) => [.. Parts.Select((block, i) => block.Up[state[i]])];
}
