namespace StyleReliability.Metrics.Rules.Readability;

/// <summary>Tells code whose numbers are those of a format or an algorithm, and are checked against its specification.</summary>
internal sealed class LowLevelCode
{
    public static readonly HashSet<string> AlgorithmWords =
    [
        .. "crc checksum adler hash digest md sha cipher encrypt decrypt random rand rng encoder decoder".Split(' '),
        .. "compression compress decompress inflate deflate huffman interpolator easing".Split(' '),
    ];

    private readonly Dictionary<Procedure, bool> known = [];

    public bool Includes(Procedure procedure)
    {
        if (!known.TryGetValue(procedure, out var isLowLevel))
            known[procedure] = isLowLevel = IsNamedForAlgorithm(procedure) || HandlesBits(procedure);
        return isLowLevel;
    }

    private static bool IsNamedForAlgorithm(Procedure procedure) =>
        IdentifierWords.Split(procedure.Name).Any(AlgorithmWords.Contains);

    private static bool HandlesBits(Procedure procedure) =>
        procedure.Node.DescendantNodes().Any(node => node is PointerTypeSyntax || IsShift(node));

    private static bool IsShift(SyntaxNode node) =>
        node.Kind()
            is SyntaxKind.LeftShiftExpression
                or SyntaxKind.RightShiftExpression
                or SyntaxKind.LeftShiftAssignmentExpression
                or SyntaxKind.RightShiftAssignmentExpression;
}
