namespace StyleReliability.Metrics.Cuts;

/// <summary>A set of a procedure's variables, by their numbers.</summary>
internal readonly record struct VariableSet(ulong Low, ulong High)
{
    public const int Capacity = 2 * BitsOfHalf;

    private const int BitsOfHalf = 64;

    public int Count => CountBits(Low) + CountBits(High);

    public static VariableSet operator |(VariableSet left, VariableSet right) =>
        new(left.Low | right.Low, left.High | right.High);

    public static VariableSet operator &(VariableSet left, VariableSet right) =>
        new(left.Low & right.Low, left.High & right.High);

    public static VariableSet operator -(VariableSet left, VariableSet right) =>
        new(left.Low & ~right.Low, left.High & ~right.High);

    public static VariableSet Single(int number) =>
        number < BitsOfHalf ? new(1UL << number, 0) : new(0, 1UL << (number - BitsOfHalf));

    private static int CountBits(ulong bits)
    {
        var count = 0;
        for (; bits != 0; bits &= bits - 1)
            count++;
        return count;
    }
}
