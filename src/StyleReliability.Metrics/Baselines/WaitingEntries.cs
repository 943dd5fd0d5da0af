namespace StyleReliability.Metrics.Baselines;

/// <summary>Entries that findings may still take, each known by its place in a list.</summary>
internal sealed class WaitingEntries(List<Allowance> allowances)
{
    private const int Capacity = SketchBatch.Capacity;

    private readonly bool[] isTaken = new bool[allowances.Count];
    private readonly SketchBatch?[] batches = new SketchBatch?[(allowances.Count + Capacity - 1) / Capacity];
    private int first;
    private int last = allowances.Count - 1;

    /// <summary><see langword="null"/> once all are taken.</summary>
    public Allowance? Last => first <= last ? allowances[last] : null;

    public Allowance this[int place] => allowances[place];

    /// <summary>In order, without most of those from which a finding has inherited less than a share of its code.</summary>
    public IEnumerable<int> Candidates(PlacedFinding finding, double minInherited)
    {
        for (var batch = first / Capacity; batch * Capacity <= last; batch++)
        {
            var possible =
                minInherited > 0 ? BatchAt(batch).MayHaveGiven(finding.Finding.Features, minInherited) : ulong.MaxValue;
            for (var place = batch * Capacity; possible != 0 && place <= last; place++, possible >>= 1)
            {
                if ((possible & 1) != 0 && !isTaken[place])
                    yield return place;
            }
        }
    }

    public Allowance Take(int place)
    {
        isTaken[place] = true;
        while (first <= last && isTaken[first])
            first++;
        while (first <= last && isTaken[last])
            last--;
        return allowances[place];
    }

    private SketchBatch BatchAt(int batch)
    {
        var start = batch * Capacity;
        return batches[batch] ??= new(
            allowances.GetRange(start, Math.Min(Capacity, allowances.Count - start)).ConvertAll(one => one.Sketch)
        );
    }
}
