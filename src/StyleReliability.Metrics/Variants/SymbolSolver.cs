namespace StyleReliability.Metrics.Variants;

/// <summary>Chooses a branch of each <c>#if</c> in one pass, so that some set of symbols would take them all.</summary>
/// <param name="prefer">Orders the branches of one <c>#if</c>. Those that it leaves out are taken only if they must
/// be.</param>
internal sealed class SymbolSolver(Func<List<ConditionalBranch>, IEnumerable<ConditionalBranch>> prefer)
{
    // Each try reads the conditions before its branch, so a long chain gets only a few.
    private const int MaxTries = 4;

    private readonly Dictionary<string, bool> symbols = [];
    private readonly Stack<string> assigned = new();

    public HashSet<ConditionalBranch> From(ConditionalBranch file)
    {
        var taken = new HashSet<ConditionalBranch> { file };
        var pending = new Stack<object>(Enumerable.Reverse(file.Inside));
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is DefineDirectiveTriviaSyntax defined)
                symbols[defined.Name.ValueText] = true;
            else if (next is UndefDirectiveTriviaSyntax undefined)
                symbols[undefined.Name.ValueText] = false;
            else if (Choose((List<ConditionalBranch>)next) is { } branch && taken.Add(branch))
            {
                foreach (var inner in Enumerable.Reverse(branch.Inside))
                    pending.Push(inner);
            }
        }

        return taken;
    }

    private ConditionalBranch? Choose(List<ConditionalBranch> group)
    {
        bool CanTake(ConditionalBranch branch) =>
            Atomically(() =>
                group.TakeWhile(before => before != branch).All(before => Make(before.Condition, false))
                && Make(branch.Condition, true)
            );
        if (prefer(group).Where(branch => !branch.IsBroken).Take(MaxTries).FirstOrDefault(CanTake) is { } preferred)
            return preferred;

        // As with no symbol defined.
        return
            group.Find(branch => !Atomically(() => Make(branch.Condition, false)) && Make(branch.Condition, true))
                is { IsBroken: false } forced
            ? forced
            : null;
    }

    // Gives symbols the values that make a condition true or false, and says whether that can be done.
    private bool Make(ExpressionSyntax? condition, bool value)
    {
        switch (condition?.Bare())
        {
            case null:
                return value;
            case PrefixUnaryExpressionSyntax negation:
                return Make(negation.Operand, !value);
            case BinaryExpressionSyntax both:
                return MakeBinary(both, value);
            case IdentifierNameSyntax name:
                return Assign(name.Identifier.ValueText, value);
            case var literal:
                return literal.IsKind(SyntaxKind.TrueLiteralExpression) == value;
        }
    }

    private bool MakeBinary(BinaryExpressionSyntax both, bool value)
    {
        bool Sides(bool left, bool right) => Atomically(() => Make(both.Left, left) && Make(both.Right, right));
        if (both.Kind() is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression)
        {
            var areSame = value == both.IsKind(SyntaxKind.EqualsExpression);
            return both.Left.Bare() is not BinaryExpressionSyntax
                && both.Right.Bare() is not BinaryExpressionSyntax
                && (Sides(true, areSame) || Sides(false, !areSame));
        }

        var needsBoth = value == both.IsKind(SyntaxKind.LogicalAndExpression);
        return needsBoth
            ? Sides(value, value)
            : Atomically(() => Make(both.Left, value)) || Atomically(() => Make(both.Right, value));
    }

    private bool Assign(string symbol, bool value)
    {
        if (symbols.TryGetValue(symbol, out var known))
            return known == value;
        symbols[symbol] = value;
        assigned.Push(symbol);
        return true;
    }

    private bool Atomically(Func<bool> attempt)
    {
        var before = assigned.Count;
        if (attempt())
            return true;
        while (assigned.Count > before)
            symbols.Remove(assigned.Pop());
        return false;
    }
}
