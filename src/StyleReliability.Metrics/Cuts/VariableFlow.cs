namespace StyleReliability.Metrics.Cuts;

/// <summary>The variables that some code uses, writes and declares.</summary>
internal readonly record struct Accesses(VariableSet Used, VariableSet Written, VariableSet Declared)
{
    public static Accesses operator |(Accesses left, Accesses right) =>
        new(left.Used | right.Used, left.Written | right.Written, left.Declared | right.Declared);
}

/// <summary>An estimate of a procedure's data flow, from where its variables are named. It needs no compilation.</summary>
internal sealed class VariableFlow
{
    private readonly List<Access> accesses = [];
    private readonly List<TextSpan> lives = [];

    private VariableFlow(List<Variable> variables, SourceFile file)
    {
        foreach (var variable in variables)
        {
            var itself = VariableSet.Single(lives.Count);
            var declared = variable.Identifier.SpanStart;
            var uses = Variables.UsesOf(variable, file);
            accesses.Add(new(declared, new(default, default, Declared: itself)));
            foreach (var use in uses)
                accesses.Add(
                    new(use.SpanStart, new(Used: itself, Written: IsWritten(use) ? itself : default, default))
                );
            lives.Add(TextSpan.FromBounds(declared, Math.Max(declared, uses.LastOrDefault()?.SpanStart ?? 0)));
        }

        accesses.Sort((one, other) => one.Position.CompareTo(other.Position));
    }

    /// <summary><see langword="null"/> for a procedure with too many variables to follow.</summary>
    public static VariableFlow? Estimate(Procedure procedure, SourceFile file)
    {
        var variables = file.NodesIn(procedure.Member.Span, WatchedKinds.Declarations)
            .Select(Variable.Declared)
            .OfType<Variable>()
            .Where(variable => variable.Scope is not null)
            .ToList();
        return variables.Count <= VariableSet.Capacity ? new(variables, file) : null;
    }

    public Accesses In(TextSpan span)
    {
        var all = default(Accesses);
        var first = accesses.CountBefore(span.Start, access => access.Position);
        for (var i = first; i < accesses.Count && accesses[i].Position < span.End; i++)
            all |= accesses[i].What;
        return all;
    }

    public VariableSet UsedFrom(int position) => Where(position, (life, at) => life.End >= at);

    public VariableSet DeclaredBefore(int position) => Where(position, (life, at) => life.Start < at);

    private static bool IsWritten(SyntaxNode use) =>
        ((ExpressionSyntax)use).IsWritten() || use.Parent is ArgumentSyntax { RefKindKeyword.Text: "ref" };

    private VariableSet Where(int position, Func<TextSpan, int, bool> holds)
    {
        var found = default(VariableSet);
        for (var number = 0; number < lives.Count; number++)
        {
            if (holds(lives[number], position))
                found |= VariableSet.Single(number);
        }

        return found;
    }

    private sealed record Access(int Position, Accesses What);
}
