using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Baselines;

/// <summary>Tells whether two editions of the rules speak of the same thing in one file.</summary>
internal static class EarlierFindings
{
    public static bool AreSame(PlacedFinding earlier, PlacedFinding now)
    {
        var (old, current) = (earlier.Finding, now.Finding);
        if (old.Rule != current.Rule)
            return false;
        if (RuleCatalog.Find(current.Rule) is { IsOnePerProcedure: true })
            return earlier.Key.Owner == now.Key.Owner;
        return old.Start.Line <= current.End.Line
            && current.Start.Line <= old.End.Line
            && old.Span.IntersectsWith(current.Span);
    }
}
