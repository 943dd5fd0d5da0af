namespace StyleReliability.Metrics.Syntax;

/// <summary>Halstead's counts and the figures derived from them (Halstead, 1977).</summary>
internal readonly record struct Halstead(
    int DistinctOperators,
    int DistinctOperands,
    int TotalOperators,
    int TotalOperands
)
{
    private const double StroudNumber = 18;
    private const double VolumePerBug = 3000;

    public int Vocabulary => DistinctOperators + DistinctOperands;

    public int Length => TotalOperators + TotalOperands;

    public double EstimatedLength =>
        DistinctOperators * Log2(DistinctOperators) + DistinctOperands * Log2(DistinctOperands);

    public double Volume => Length * Log2(Vocabulary);

    public double Difficulty => DistinctOperands == 0 ? 0 : DistinctOperators / 2.0 * TotalOperands / DistinctOperands;

    public double Effort => Difficulty * Volume;

    public double Seconds => Effort / StroudNumber;

    public double Bugs => Volume / VolumePerBug;

    /// <summary>
    /// The counts of two pieces of code as one. They are taken to share their operators and none of their operands,
    /// so that cutting code apart never lowers its volume.
    /// </summary>
    public Halstead JoinedWith(Halstead other) =>
        new(
            Math.Max(DistinctOperators, other.DistinctOperators),
            DistinctOperands + other.DistinctOperands,
            TotalOperators + other.TotalOperators,
            TotalOperands + other.TotalOperands
        );

    private static double Log2(int count) => count == 0 ? 0 : Math.Log(count, 2);
}
