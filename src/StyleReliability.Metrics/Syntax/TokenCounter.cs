namespace StyleReliability.Metrics.Syntax;

/// <summary>Sorts tokens into Halstead's operators and operands, and remembers where each name is used.</summary>
internal sealed class TokenCounter
{
    // SyntaxKind.FieldKeyword, which is newer than the Roslyn that this is compiled against.
    private const SyntaxKind FieldKeyword = (SyntaxKind)8412;

    // Operators are numbered by their kind's distance from the first token kind, and operands follow them.
    private const int FirstKind = (int)SyntaxKind.TildeToken;
    private const int AngleBrackets = 511;
    private const int FirstOperand = 512;

    private readonly Dictionary<string, int> operands = new(StringComparer.Ordinal);
    private readonly List<List<SyntaxNode>?> uses = [];
    private readonly List<int> inFile = [];
    private readonly List<int> inProcedure = [];
    private int[] lastSeen = [];
    private int generation;

    public int FileMark => inFile.Count;

    public int ProcedureMark => inProcedure.Count;

    public void Add(SyntaxKind kind, string text, SyntaxNode parent)
    {
        var symbol = IsOperand(kind, parent) ? Operand(text, parent) : Operator(kind, parent);
        if (symbol < 0)
            return;
        inFile.Add(symbol);
        inProcedure.Add(symbol);
    }

    public Halstead Since(int fileMark) => Count(inFile, fileMark);

    /// <summary>
    /// Counts a procedure's tokens and takes them away, so that a local function adds nothing to its owner.
    /// </summary>
    public Halstead TakeProcedure(int procedureMark)
    {
        var counted = Count(inProcedure, procedureMark);
        inProcedure.RemoveRange(procedureMark, inProcedure.Count - procedureMark);
        return counted;
    }

    /// <summary>Every identifier expression with this text, in source order.</summary>
    public List<SyntaxNode> UsesOf(string text) => operands.TryGetValue(text, out var index) ? uses[index] ?? [] : [];

    private static bool IsOperand(SyntaxKind kind, SyntaxNode parent) =>
        kind switch
        {
            >= SyntaxKind.BoolKeyword and <= SyntaxKind.ObjectKeyword => true,
            SyntaxKind.IdentifierToken or SyntaxKind.InterpolatedStringTextToken or SyntaxKind.UnderscoreToken => true,
            SyntaxKind.ThisKeyword or SyntaxKind.BaseKeyword or FieldKeyword => true,
            _ => parent is LiteralExpressionSyntax,
        };

    // The closing half of a pair is not counted.
    private static int Operator(SyntaxKind kind, SyntaxNode parent) =>
        kind switch
        {
            SyntaxKind.CloseParenToken or SyntaxKind.CloseBraceToken or SyntaxKind.CloseBracketToken => -1,
            SyntaxKind.InterpolatedStringEndToken or SyntaxKind.InterpolatedRawStringEndToken => -1,
            SyntaxKind.GreaterThanToken when IsAngled(parent) => -1,
            SyntaxKind.LessThanToken when IsAngled(parent) => AngleBrackets,
            SyntaxKind.InterpolatedSingleLineRawStringStartToken
            or SyntaxKind.InterpolatedMultiLineRawStringStartToken => (int)SyntaxKind.InterpolatedStringStartToken
                - FirstKind,
            _ => Math.Min((int)kind - FirstKind, AngleBrackets - 1),
        };

    private static bool IsAngled(SyntaxNode parent) =>
        parent is TypeArgumentListSyntax or TypeParameterListSyntax or FunctionPointerParameterListSyntax;

    private int Operand(string text, SyntaxNode parent)
    {
        if (!operands.TryGetValue(text, out var index))
        {
            operands[text] = index = uses.Count;
            uses.Add(null);
        }

        if (parent is IdentifierNameSyntax)
            (uses[index] ??= []).Add(parent);
        return FirstOperand + index;
    }

    private Halstead Count(List<int> symbols, int from)
    {
        if (lastSeen.Length < FirstOperand + uses.Count)
            lastSeen = new int[FirstOperand + 2 * uses.Count];
        generation++;
        int distinctOperators = 0,
            distinctOperands = 0,
            operators = 0;
        for (var i = from; i < symbols.Count; i++)
        {
            var symbol = symbols[i];
            if (symbol < FirstOperand)
                operators++;
            if (lastSeen[symbol] == generation)
                continue;
            lastSeen[symbol] = generation;
            if (symbol < FirstOperand)
                distinctOperators++;
            else
                distinctOperands++;
        }

        return new(distinctOperators, distinctOperands, operators, symbols.Count - from - operators);
    }
}
