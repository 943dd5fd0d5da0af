namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// What code is recognised by after an edit: a hash for each distinct condition, call and assignment in it. The names of
/// variables, comments, braces and layout have no part in them.
/// </summary>
internal static class CodeFeatures
{
    // A piece with no name or literal in it is found in any code, unless it is this long.
    private const int MinTokensWithoutName = 6;

    // So that many findings in one huge statement stay cheap.
    private const int MaxShapeTokens = 1000;

    public static FeatureSet Extract(IEnumerable<SyntaxToken> tokens)
    {
        var features = new HashSet<ulong>();
        var (hash, length, isDistinctive) = (Fnv.Basis, 0, false);
        var previous = default(SyntaxToken);
        foreach (var token in tokens.Append(default))
        {
            if (EndsPiece(token))
            {
                if (isDistinctive || length >= MinTokensWithoutName)
                    features.Add(hash);
                (hash, length, isDistinctive) = (Fnv.Basis, 0, false);
            }
            else
            {
                var isKept = IsName(token, previous) || IsTextOrNumber(token);
                hash = isKept ? Fnv.Add(hash, token.ValueText.Replace("\r", "")) : Fnv.Add(hash, token.RawKind);
                isDistinctive |= isKept;
                length++;
            }

            previous = token;
        }

        return new(features);
    }

    /// <summary>A hash of the tokens with all names alike; <see langword="null"/> where there is none, as in a comment.</summary>
    public static ulong? Shape(IEnumerable<SyntaxToken> tokens)
    {
        ulong? hash = null;
        foreach (var token in tokens.Take(MaxShapeTokens))
        {
            hash = Fnv.Add(hash ?? Fnv.Basis, token.RawKind);
            if (token.IsKind(SyntaxKind.NumericLiteralToken))
                hash = Fnv.Add(hash.Value, token.Text);
        }

        return hash;
    }

    private static bool EndsPiece(SyntaxToken token) =>
        token.Parent
            is null
                or StatementSyntax
                or ElseClauseSyntax
                or CatchClauseSyntax
                or CatchDeclarationSyntax
                or FinallyClauseSyntax
        || token.Kind()
            is SyntaxKind.CommaToken
                or SyntaxKind.SemicolonToken
                or SyntaxKind.EqualsGreaterThanToken
                or SyntaxKind.OpenBraceToken
                or SyntaxKind.CloseBraceToken;

    private static bool IsTextOrNumber(SyntaxToken token) =>
        token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken
        || (token.IsKind(SyntaxKind.NumericLiteralToken) && token.Text is not ("0" or "1"));

    // That of a type, a member or a method, as far as syntax and convention tell.
    private static bool IsName(SyntaxToken token, SyntaxToken previous)
    {
        if (
            token.Parent is not SimpleNameSyntax { Parent: not CatchDeclarationSyntax } name
            || token.ValueText.Length == 0
        )
            return false;
        return char.IsUpper(token.ValueText[0])
            || previous.IsKind(SyntaxKind.DotToken)
            || name.Parent is InvocationExpressionSyntax;
    }
}
