using static System.FormattableString;

namespace StyleReliability.Metrics.Rating;

/// <summary>A measure that lowers a rating as it grows.</summary>
/// <param name="ValueOf">On the scale on which its effect is even, which for most is the logarithm.</param>
/// <param name="Typical">The median of that value in public C#, by tokens.</param>
/// <param name="Cause">It in a developer's words, such as "its length (84 statements)".</param>
/// <param name="Change">What would lower it.</param>
internal sealed record RatingFactor(
    string Name,
    Func<RatedMeasures, double> ValueOf,
    double Typical,
    Func<RatedMeasures, string> Cause,
    Func<RatedMeasures, string> Change
)
{
    private const int DeepNesting = 3;

    // Keeps the logarithm finite, and lets code with no branch rate close to 10.
    private const double CognitiveOffset = 0.1;

    public static readonly RatingFactor Volume = new(
        nameof(Volume),
        code => Math.Log(1 + code.Halstead.Volume),
        Typical: 6.39,
        code => $"its length ({CodeSize.Describe(code.Statements, code.Halstead)}{DescribePieces(code)})",
        code =>
            code.ChoppedOff > 0
                ? "cut it into methods that each do one thing, and name them for it"
                : "split it into methods that each do one thing"
    );

    public static readonly RatingFactor Cyclomatic = new(
        nameof(Cyclomatic),
        code => Math.Log(code.Cyclomatic),
        Typical: 1.39,
        code => Invariant($"its many decisions ({code.Cyclomatic - 1:N0})"),
        _ => "give each case a method of its own, or look the cases up in a table"
    );

    public static readonly RatingFactor Cognitive = new(
        nameof(Cognitive),
        code => Math.Log(CognitiveOffset + code.Cognitive),
        Typical: 0.74,
        code =>
            code.Nesting >= DeepNesting
                ? Invariant($"logic nested {code.Nesting} deep ({DescribeCognitive(code)})")
                : Invariant($"its many branches ({DescribeCognitive(code)})"),
        code =>
            code.Nesting >= DeepNesting
                ? "move its most nested part into a method, or leave early with guard clauses"
                : "move each group of related conditions into a method"
    );

    public static readonly RatingFactor WidestLine = new(
        nameof(WidestLine),
        code => Math.Log(1 + code.WidestLine.Value),
        Typical: 4.49,
        code => Invariant($"a crowded line ({code.WidestLine.Value:N0} characters of code)"),
        code => Invariant($"break up line {code.WidestLine.Line}, or name its parts")
    );

    public static readonly RatingFactor Parentheses = new(
        nameof(Parentheses),
        code => code.DeepestParentheses.Value,
        Typical: 2,
        code => Invariant($"expressions inside expressions ({code.DeepestParentheses.Value} deep)"),
        code => Invariant($"name the inner values on line {code.DeepestParentheses.Line}")
    );

    public static IReadOnlyList<RatingFactor> All { get; } = [Volume, Cyclomatic, Cognitive, WidestLine, Parentheses];

    private static string DescribeCognitive(RatedMeasures code) =>
        Invariant($"cognitive complexity {code.Cognitive:N0}{DescribePieces(code)}");

    private static string DescribePieces(RatedMeasures code) =>
        code switch
        {
            { ChoppedOff: 1 } => ", with a method that means nothing without it",
            { ChoppedOff: > 1 } => Invariant($", with {code.ChoppedOff} methods that mean nothing without it"),
            { HasLocalFunctions: true } => ", with its local functions",
            _ => "",
        };
}
