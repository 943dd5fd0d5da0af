using System.Globalization;

namespace StyleReliability.Metrics.Rules.Readability;

/// <summary>Tells the numbers whose meaning the code around them gives.</summary>
internal static class NumberContext
{
    private const int MinNumbersOfFormula = 2;
    private const int MaxPartsOfSmallLoop = 16;

    // A longer expression is a formula by its size alone, and is not read.
    private const int MaxExpressionLength = 500;

    private static readonly HashSet<string> LayoutWords =
    [
        .. "x y z dx dy width height left right top bottom center centre margin padding spacing gap".Split(' '),
        .. "radius thickness stroke font pixel pixels px bounds rect rectangle point vector vec position".Split(' '),
        .. "angle rotation scale zoom opacity alpha color colour hue saturation brightness progress".Split(' '),
    ];

    // A digit that is compared with one of these is a decision. Any other counts the parts of something.
    private static readonly HashSet<string> PolicyWords =
    [
        .. "attempt attempts retry retries tries failures errors depth level priority age status state type".Split(' '),
        .. "seconds minutes hours days weeks months years quantity score rating lives count".Split(' '),
    ];

    // What everybody knows a thing of that name to be compared with.
    private static readonly (string[] Words, double[] Values)[] NaturalBounds =
    [
        (["month", "months", "mon"], [11, 12, 13]),
        (["day"], [6, 7, 28, 29, 30, 31, 365, 366]),
        (["hour", "hours"], [12, 23, 24]),
        (["minute", "minutes", "min", "second", "seconds", "sec"], [59, 60]),
        (["year"], [4, 400, 1900, 1970, 2000, 9999]),
        (["week", "weekday"], [5, 6, 7, 52, 53]),
        (["angle", "rotation", "degrees", "latitude", "lat"], [45, 90, 270]),
        (["bit", "bits", "shift"], [4, 7, 8, 16, 24, 31, 32, 63, 64]),
        (["bytes", "size"], [1024]),
        (["status", "http"], [200, 204, 299, 300, 301, 302, 304, 400, 401, 403, 404, 409, 429, 500, 503]),
    ];

    public static bool Explains(LiteralExpressionSyntax number, SyntaxNode operation)
    {
        if (operation.Span.Length > MaxExpressionLength || IsAsserted(operation))
            return true;

        var value = Convert.ToDouble(number.Token.Value, CultureInfo.InvariantCulture);
        if (operation is not RelationalPatternSyntax && !IsComparison(operation))
            return IsNaturalFactor(value, operation) || ExplainsArithmetic(WholeCalculation(operation));

        var test = operation is RelationalPatternSyntax ? SubjectOfPattern(operation) : operation;
        return IsCountOfParts(value, test)
            || IsNaturalBound(value, test)
            || IsByteAtKnownPlace(value, operation)
            || IsSmallLoop(value, operation)
            || BoundsTable.Holds(operation);
    }

    private static bool IsAsserted(SyntaxNode operation) =>
        operation.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.Expression.LastName() == "Assert";

    private static bool IsCountOfParts(double value, SyntaxNode test) =>
        value < 10 && value == Math.Floor(value) && !IdentifierWords.In(test).Any(PolicyWords.Contains);

    private static SyntaxNode SubjectOfPattern(SyntaxNode pattern) =>
        pattern.FirstAncestorOrSelf<IsPatternExpressionSyntax>()?.Expression ?? pattern;

    // A third, a quarter, a round size in binary, or the days of a month.
    private static bool IsNaturalFactor(double value, SyntaxNode operation) =>
        value is 3 or 4 or 512 or 1024 or 2048 or 4096 || IsNaturalBound(value, operation);

    private static bool IsComparison(SyntaxNode operation) =>
        operation.Kind() is >= SyntaxKind.EqualsExpression and <= SyntaxKind.GreaterThanOrEqualExpression;

    private static bool IsNaturalBound(double value, SyntaxNode code) =>
        NaturalBounds.Any(bound => bound.Values.Contains(value) && IdentifierWords.In(code).Any(bound.Words.Contains));

    // As in "address[0] == 172": the format's own documents give such a byte as a number.
    private static bool IsByteAtKnownPlace(double value, SyntaxNode comparison) =>
        value <= byte.MaxValue
        && comparison is BinaryExpressionSyntax { Left: ElementAccessExpressionSyntax element }
        && element.ArgumentList.Arguments.All(index => index.Expression.IsKind(SyntaxKind.NumericLiteralExpression));

    // As in "for (var i = 0; i < 4; i++)" over corners or bytes. A named one, such as "attempt", has a policy.
    private static bool IsSmallLoop(double value, SyntaxNode comparison) =>
        value <= MaxPartsOfSmallLoop
        && comparison is BinaryExpressionSyntax { Parent: ForStatementSyntax } bound
        && bound.Left.LastName().Length == 1;

    private static SyntaxNode WholeCalculation(SyntaxNode operation)
    {
        while (operation.Span.Length <= MaxExpressionLength && operation.Parent is { } parent && IsArithmetic(parent))
            operation = parent;
        return operation;
    }

    private static bool IsArithmetic(SyntaxNode node) =>
        node is ParenthesizedExpressionSyntax or CastExpressionSyntax or PrefixUnaryExpressionSyntax
        || node.Kind() is >= SyntaxKind.AddExpression and <= SyntaxKind.RightShiftExpression;

    private static bool ExplainsArithmetic(SyntaxNode calculation)
    {
        if (calculation.Span.Length > MaxExpressionLength || IsFormula(calculation))
            return true;

        var words = IdentifierWords.In(calculation).Concat(WordsOfTarget(calculation));
        return words.Any(word =>
            word is "capacity" or "builder" || LayoutWords.Contains(word) || LowLevelCode.AlgorithmWords.Contains(word)
        );
    }

    // The coefficients of a formula have no names but "a" and "b".
    private static bool IsFormula(SyntaxNode calculation) =>
        calculation.DescendantTokens().Count(IsCoefficient) >= MinNumbersOfFormula
        || calculation.DescendantTokens().Any(token => token.ValueText is "Math" or "MathF" or "Mathf");

    private static bool IsCoefficient(SyntaxToken token) =>
        token.IsKind(SyntaxKind.NumericLiteralToken) && token.Value is not (0 or 1);

    // Of the variable, property, method or type that takes the result.
    private static IEnumerable<string> WordsOfTarget(SyntaxNode calculation) =>
        IdentifierWords.Split(
            calculation.Parent switch
            {
                EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.ValueText,
                ArrowExpressionClauseSyntax { Parent: PropertyDeclarationSyntax property } => property
                    .Identifier
                    .ValueText,
                AssignmentExpressionSyntax assignment => assignment.Left.LastName(),
                ArgumentSyntax { NameColon: { } label } => label.Name.LastName(),
                ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax creation } => creation.Type.LastName(),
                ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => call.Expression.LastName(),
                _ => "",
            }
        );
}
