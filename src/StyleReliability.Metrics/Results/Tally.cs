namespace StyleReliability.Metrics.Results;

/// <summary>
/// Statements and points, which add up from a procedure to a solution, and the scores that follow from them.
/// </summary>
/// <remarks>Points are decimals so that the order of adding them never shows in a score.</remarks>
internal readonly record struct Tally(
    int Statements,
    decimal ModularityPoints = 0,
    decimal StructurePoints = 0,
    decimal ReadabilityPoints = 0
)
{
    private const double Cushion = 20;
    private const double StatementsPerPoint = 5;
    private const int Categories = 3;

    public decimal Points => ModularityPoints + StructurePoints + ReadabilityPoints;

    public static Tally operator +(Tally left, Tally right) =>
        new(
            left.Statements + right.Statements,
            left.ModularityPoints + right.ModularityPoints,
            left.StructurePoints + right.StructurePoints,
            left.ReadabilityPoints + right.ReadabilityPoints
        );

    public static Tally Sum(IEnumerable<Tally> parts) => parts.Aggregate(default(Tally), (sum, part) => sum + part);

    public Tally With(Category category, decimal points) =>
        category switch
        {
            Category.Modularity => this with { ModularityPoints = ModularityPoints + points },
            Category.Structure => this with { StructurePoints = StructurePoints + points },
            _ => this with { ReadabilityPoints = ReadabilityPoints + points },
        };

    /// <summary>The 0 to 100 score of a category, or the overall score for <see langword="null"/>.</summary>
    public double Score(Category? category)
    {
        var points = category switch
        {
            Category.Modularity => (double)ModularityPoints,
            Category.Structure => (double)StructurePoints,
            Category.Readability => (double)ReadabilityPoints,
            _ => (double)Points / Categories,
        };
        return 100 * (Statements + Cushion) / (Statements + Cushion + StatementsPerPoint * points);
    }
}
