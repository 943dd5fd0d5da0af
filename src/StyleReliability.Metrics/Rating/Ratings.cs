namespace StyleReliability.Metrics.Rating;

/// <summary>How people would judge some code, from 1 to 10 in each category.</summary>
internal readonly record struct Ratings(double Modularity, double Structure, double Readability)
{
    public const double Lowest = 1;
    public const double Highest = 10;

    /// <summary>A rating below this is low, and comes with its cause.</summary>
    public const double Low = 6;

    private const int Categories = 3;

    /// <summary>Those of code with no procedure, in which there is nothing to follow.</summary>
    public static Ratings Best { get; } = new(Highest, Highest, Highest);

    public double Overall => (Modularity + Structure + Readability) / Categories;

    public bool AnyIsLow => Math.Min(Modularity, Math.Min(Structure, Readability)) < Low;

    /// <summary>The category that rates lowest.</summary>
    public Category? Weakest => ScoreMinimum.Categories.Skip(1).OrderBy(In).First();

    public static Ratings operator -(Ratings now, Ratings before) =>
        new(now.Modularity - before.Modularity, now.Structure - before.Structure, now.Readability - before.Readability);

    /// <summary>A procedure's ratings as they count in a sum, where half of its modularity is its type's.</summary>
    public Ratings InType(double typeModularity) => this with { Modularity = (Modularity + typeModularity) / 2 };

    /// <summary>A category's rating, or the overall one for <see langword="null"/>.</summary>
    public double In(Category? category) =>
        category switch
        {
            Category.Modularity => Modularity,
            Category.Structure => Structure,
            Category.Readability => Readability,
            _ => Overall,
        };
}
