namespace StyleReliability.Models.Systems;

/// <summary>The rule of cold spares: so many blocks run, and so many must work.</summary>
internal readonly record struct Switchover(int Need, int Active)
{
    /// <summary>Switches off the blocks that have failed, and starts the first that work in their place.</summary>
    public void Apply(bool[] working, bool[] running)
    {
        for (var block = 0; block < running.Length; block++)
            running[block] &= working[block];

        var vacant = Active - running.Count(true);
        for (var block = 0; block < running.Length && vacant > 0; block++)
        {
            if (running[block] || !working[block])
                continue;
            running[block] = true;
            vacant--;
        }
    }
}
