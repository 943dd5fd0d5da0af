namespace StyleReliability.Metrics.Baselines;

/// <summary>
/// Up to 64 sketches, compared with some code all at once. A Bloom filter cannot be looked up, so each new finding must
/// be tried on each unused entry. Here each sketch is one bit of a word, as in a bit-sliced signature file.
/// </summary>
internal sealed class SketchBatch
{
    public const int Capacity = 64;

    private const double RoundingMargin = 1e-9;

    private readonly ulong withoutSketch;
    private readonly List<Slices> layouts = [];

    public SketchBatch(IReadOnlyList<CodeSketch?> sketches)
    {
        for (var place = 0; place < sketches.Count; place++)
        {
            if (sketches[place] is { } sketch)
                SlicesFor(sketch).Add(sketch, 1UL << place);
            else
                withoutSketch |= 1UL << place;
        }
    }

    /// <summary>A bit for each place. It is clear only where the code has surely inherited less than this share.</summary>
    public ulong MayHaveGiven(FeatureSet features, double share)
    {
        var places = withoutSketch;
        foreach (var slices in layouts)
        {
            var sample = features.Sample(slices.Halvings);
            places |= slices.Holding(sample, maxMisses: (int)((1 - share) * sample.Length + RoundingMargin));
        }

        return places;
    }

    private Slices SlicesFor(CodeSketch sketch)
    {
        var slices = layouts.Find(known => known.Halvings == sketch.Halvings && known.Bits == sketch.Bits);
        if (slices is null)
            layouts.Add(slices = new(sketch.Halvings, sketch.Bits));
        return slices;
    }

    /// <summary>The sketches of one layout: for each of their bits, which of them have it.</summary>
    private sealed class Slices(int halvings, int bits)
    {
        private const int CounterDigits = 31;

        private readonly ulong[] having = new ulong[bits];
        private ulong members;

        public int Halvings => halvings;

        public int Bits => having.Length;

        public void Add(CodeSketch sketch, ulong place)
        {
            members |= place;
            foreach (var bit in Enumerable.Range(0, Bits).Where(sketch.IsSet))
                having[bit] |= place;
        }

        // Each sketch counts down its misses, with a word for each binary digit, and is out when it has to borrow.
        public ulong Holding(ulong[] sample, int maxMisses)
        {
            var length = 0;
            while (length < CounterDigits && maxMisses >> length > 0)
                length++;

            Span<ulong> digits = stackalloc ulong[length];
            for (var digit = 0; digit < length; digit++)
                digits[digit] = (maxMisses >> digit & 1) == 0 ? 0 : ulong.MaxValue;

            var left = sample.Length == 0 ? 0 : members;
            for (var at = 0; at < sample.Length && left != 0; at++)
            {
                var (first, second) = CodeSketch.BitsOf(sample[at], Bits);
                left &= ~Decrement(digits, ~(having[first] & having[second]));
            }

            return left;
        }

        private static ulong Decrement(Span<ulong> digits, ulong borrow)
        {
            foreach (ref var digit in digits)
                (digit, borrow) = (digit ^ borrow, ~digit & borrow);
            return borrow;
        }
    }
}
