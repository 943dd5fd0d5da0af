using System.Globalization;

namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class UnnamedNumber()
    : Rule("SR3003", "Unnamed number", Category.Readability, Severity.Suggestion, 0.1m)
{
    // How far up an expression of literals is followed to find the name that it is given.
    private const int MaxConstantExpressionLength = 8;

    private const double Rounding = 1e-9;

    // Of time, angles and memory.
    private static readonly double[] Units =
    [
        4,
        7,
        8,
        12,
        16,
        24,
        32,
        60,
        64,
        90,
        180,
        360,
        365,
        1024,
        1440,
        3600,
        86_400,
        1_048_576,
    ];

    // A half, the ends of a byte and of a word, and a full and a half turn.
    private static readonly double[] Extremes = [0.5, 127, 128, 180, 255, 256, 360, 65_535, 65_536];

    /// <summary>
    /// The numbers in arithmetic or comparisons that nothing names, each with the operation that it is in.
    /// </summary>
    public static IEnumerable<(LiteralExpressionSyntax Number, SyntaxNode Operation)> Find(SourceFile file)
    {
        SpanSet? constants = null;
        foreach (var number in file.Nodes<LiteralExpressionSyntax>(SyntaxKind.NumericLiteralExpression))
        {
            if (OperationOf(number) is not { } operation || IsPlain(number) || IsNamed(operation))
                continue;
            if (file.ProcedureAt(number.SpanStart) is not { } procedure || procedure.OwnName.Contains("Hash"))
                continue;
            constants ??= new(
                file.Nodes<LocalDeclarationStatementSyntax>(SyntaxKind.LocalDeclarationStatement)
                    .Where(local => local.IsConst)
                    .Select(local => local.Span)
            );
            if (!constants.Contains(number.SpanStart))
                yield return (number, operation);
        }
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        var lowLevel = new LowLevelCode();
        foreach (var (number, operation) in Find(file))
        {
            var procedure = file.ProcedureAt(number.SpanStart)!;
            if (
                IsExplained(number, operation, file)
                || IsSelfEvident(number, operation)
                || SupportCode.Contains(procedure.Node)
                || NumberContext.Explains(number, operation)
                || lowLevel.Includes(procedure)
            )
                continue;
            report.Add(
                number.Span,
                $"The number {number.Token.Text} has no name; make it a constant that says what it means",
                1,
                operation.Span
            );
        }
    }

    private static bool IsPlain(LiteralExpressionSyntax number) =>
        Convert.ToDouble(number.Token.Value, CultureInfo.InvariantCulture) is 0 or 1 or 2 or 10 or 100 or 1000;

    // A conversion of units, a half, a power of ten, or the layout of bits.
    private static bool IsSelfEvident(LiteralExpressionSyntax number, SyntaxNode operation)
    {
        var value = Convert.ToDouble(number.Token.Value, CultureInfo.InvariantCulture);
        var scales =
            operation.Kind()
            is >= SyntaxKind.MultiplyExpression
                and <= SyntaxKind.ModuloExpression
                or >= SyntaxKind.MultiplyAssignmentExpression
                and <= SyntaxKind.ModuloAssignmentExpression;
        var isPowerOfTen = Math.Log10(value) is var digits && Math.Abs(digits - Math.Round(digits)) < Rounding;
        var isInBits = number.Token.Text.Length > 2 && number.Token.Text[1] is 'x' or 'X' or 'b' or 'B';
        return isInBits
            || Extremes.Contains(value)
            || isPowerOfTen
            || (scales && Units.Contains(value))
            || IsAmongBits(operation)
            || IsOffset(value, operation)
            || IsVersion(operation);
    }

    // As in "pixels[i + 3]" or "text.Length - 4".
    private static bool IsOffset(double value, SyntaxNode operation) =>
        value < 10
        && value == Math.Floor(value)
        && operation.Kind()
            is SyntaxKind.AddExpression
                or SyntaxKind.SubtractExpression
                or SyntaxKind.AddAssignmentExpression
                or SyntaxKind.SubtractAssignmentExpression;

    private static bool IsVersion(SyntaxNode operation) =>
        operation is BinaryExpressionSyntax test
        && test.Left.LastName() is var name
        && (name is "Major" or "Minor" or "Build" || name.EndsWith("version", StringComparison.OrdinalIgnoreCase));

    private static bool IsAmongBits(SyntaxNode operation)
    {
        static bool IsBitwise(SyntaxNode? node) =>
            node?.Kind()
                is SyntaxKind.LeftShiftExpression
                    or SyntaxKind.RightShiftExpression
                    or SyntaxKind.UnsignedRightShiftExpression
                    or SyntaxKind.BitwiseAndExpression
                    or SyntaxKind.BitwiseOrExpression;
        return IsBitwise(operation.ParentOutsideParentheses())
            || (operation is BinaryExpressionSyntax binary && IsBitwise(binary.Left.Bare()));
    }

    private static SyntaxNode? OperationOf(SyntaxNode number)
    {
        var parent = number.Parent;
        while (parent is ParenthesizedExpressionSyntax or CastExpressionSyntax or PrefixUnaryExpressionSyntax)
            parent = parent.Parent;
        return parent?.Kind() switch
        {
            >= SyntaxKind.AddExpression and <= SyntaxKind.ModuloExpression => parent,
            >= SyntaxKind.EqualsExpression and <= SyntaxKind.GreaterThanOrEqualExpression => parent,
            >= SyntaxKind.AddAssignmentExpression and <= SyntaxKind.ModuloAssignmentExpression => parent,
            SyntaxKind.RelationalPattern => parent,
            _ => null,
        };
    }

    // As in "var timeout = 5 * 60": the variable is the name.
    private static bool IsNamed(SyntaxNode operation)
    {
        for (var step = 0; step < MaxConstantExpressionLength && operation is BinaryExpressionSyntax binary; step++)
        {
            if (!IsLiteral(binary.Right) || (step == 0 && !IsLiteralProduct(binary.Left)))
                return false;
            operation = binary.ParentOutsideParentheses()!;
        }

        return operation is EqualsValueClauseSyntax or ArrowExpressionClauseSyntax
            || operation.IsKind(SyntaxKind.SimpleAssignmentExpression);
    }

    private static bool IsLiteral(ExpressionSyntax expression) => expression.Bare() is LiteralExpressionSyntax;

    private static bool IsLiteralProduct(ExpressionSyntax expression)
    {
        for (
            var step = 0;
            step < MaxConstantExpressionLength
                && expression.Bare() is BinaryExpressionSyntax binary
                && IsLiteral(binary.Right);
            step++
        )
        {
            expression = binary.Left;
        }

        return IsLiteral(expression);
    }

    // A name would add nothing to a number that has a comment beside or above it, counts the parts of something, or stirs a
    // hash.
    private static bool IsExplained(LiteralExpressionSyntax number, SyntaxNode operation, SourceFile file)
    {
        if (file.Comments.Near(number.SpanStart))
            return true;
        if (operation is not BinaryExpressionSyntax binary)
            return false;
        var other = (binary.Right.FullSpan.Contains(number.Span) ? binary.Left : binary.Right).LastName();
        return other.IndexOf("hash", StringComparison.OrdinalIgnoreCase) >= 0
            || (
                other is "Length" or "Count"
                && number.Token.Value is int and < 10
                && binary.Kind() >= SyntaxKind.EqualsExpression
            );
    }
}
