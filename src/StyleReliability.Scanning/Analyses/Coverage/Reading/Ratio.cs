namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>So many of so many.</summary>
internal readonly record struct Ratio(int Covered, int Total)
{
    /// <summary>From 0 to 100; <see langword="null"/> where there is nothing to cover.</summary>
    public double? Percent => Total == 0 ? null : 100.0 * Covered / Total;

    public bool IsFull => Covered == Total;

    public static Ratio operator +(Ratio left, Ratio right) =>
        new(left.Covered + right.Covered, left.Total + right.Total);

    public static Ratio Single(bool isCovered) => new(isCovered ? 1 : 0, 1);

    public static Ratio Sum(IEnumerable<Ratio> parts) => parts.Aggregate(default(Ratio), (sum, part) => sum + part);

    /// <summary>Rounded down, so that a figure that misses a limit never prints as the limit.</summary>
    public override string ToString() =>
        Percent is { } percent ? $"{Math.Floor(Math.Round(percent * 10, digits: 6)) / 10:0.#}%" : "-";
}
