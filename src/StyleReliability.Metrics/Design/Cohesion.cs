namespace StyleReliability.Metrics.Design;

/// <summary>Instance methods that a field or a call joins.</summary>
/// <param name="Methods">Their names, the largest first.</param>
internal sealed record MethodGroup(IReadOnlyList<string> Methods, int Size, bool HasState);

/// <summary>LCOM4, after Hitz and Montazeri (1995). Constructors are left out, since they touch everything.</summary>
internal static class Cohesion
{
    public static List<MethodGroup> GroupsOf(IReadOnlyList<MemberLinks> members)
    {
        var leaders = new Dictionary<ISymbol, ISymbol>(SymbolEqualityComparer.Default);
        foreach (var member in members)
        {
            foreach (var other in member.Touched)
                leaders[LeaderOf(other, leaders)] = LeaderOf(member.Member, leaders);
        }

        return
        [
            .. members
                .GroupBy(member => LeaderOf(member.Member, leaders), SymbolEqualityComparer.Default)
                .Select(Describe)
                .Where(group => group.Methods.Count > 0),
        ];
    }

    private static MethodGroup Describe(IEnumerable<MemberLinks> group)
    {
        var methods = group.Where(one => one.Member is IMethodSymbol).OrderByDescending(one => one.Size);
        var hasState = group.Any(one => one.Touched.Any(other => other is not IMethodSymbol));
        return new([.. methods.Select(one => one.Member.Name)], group.Sum(one => one.Size), hasState);
    }

    // Union-find, which halves each path that it follows.
    private static ISymbol LeaderOf(ISymbol symbol, Dictionary<ISymbol, ISymbol> leaders)
    {
        while (leaders.TryGetValue(symbol, out var next) && !SymbolEqualityComparer.Default.Equals(next, symbol))
            symbol = leaders[symbol] = leaders.TryGetValue(next, out var further) ? further : next;

        return symbol;
    }
}
