using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Measuring.Summaries;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>Namespaces that all reach each other, and the references whose removal would end that.</summary>
/// <param name="Links">The references from one of them to another, for each such pair.</param>
internal sealed record Cycle(List<string> Namespaces, List<Reference> BreakAt, List<Reference[]> Links)
{
    private const int Named = 3;
    private const int MaxReferencesToRemove = 25;

    /// <summary>
    /// Whether it joins only the folders of one feature, or closes only through a namespace's own parts. Many teams mean
    /// those as one module.
    /// </summary>
    public bool IsOneModule =>
        ModuleBoundaries.AreOneFeature(Links.ConvertAll(link => link[0].From))
        || GraphOf(Links.FindAll(link => !IsPartOf(link[0].From, link[0].To) && !IsPartOf(link[0].To, link[0].From)))
            .StronglyConnectedComponents()
            .Count == 0;

    /// <summary>Whether it takes a redesign to end it, and not one change.</summary>
    public bool IsLarge => BreakAt.Count > MaxReferencesToRemove;

    /// <summary>The largest first. Tests and composition roots may use anything.</summary>
    public static List<Cycle> FindAll(List<Reference> references)
    {
        var counted = references.Where(one =>
            one.From is { File.IsTest: false, IsCompositionRoot: false } && one.From.Namespace != one.To.Namespace
        );
        var links = counted.GroupBy(PairOf).Select(same => same.ToArray()).ToList();
        var components = GraphOf(links).StronglyConnectedComponents();
        var componentOf = components.SelectMany(names => names, (names, name) => (name, names)).ToDictionary();
        var inside = links
            .Where(link =>
                componentOf.TryGetValue(link[0].From.Namespace, out var own)
                && own == componentOf.GetValueOrDefault(link[0].To.Namespace)
            )
            .ToLookup(link => componentOf[link[0].From.Namespace]);
        return
        [
            .. components
                .Select(names => Create(names, [.. inside[names]]))
                .OrderByDescending(cycle => cycle.Namespaces.Count)
                .ThenBy(cycle => cycle.Namespaces[0], StringComparer.Ordinal),
        ];
    }

    /// <summary>
    /// It costs by its namespaces, so a baseline sees one that joins it, and no further use of an old link.
    /// </summary>
    public CrossFileFinding ToFinding()
    {
        var places = BreakAt.Select(one => $"{one.Site.File.Path}:{one.Site.Start.Line}").Distinct().ToList();
        var message =
            $"{FirstFew(Namespaces, Named)} depend on each other; "
            + $"removing {CountOf(BreakAt.Count, "reference")} would end that: {FirstFew(places, Named)}";

        var causes = Links
            .OrderByDescending(link => link[0] == BreakAt[0])
            .Select(link => Array.ConvertAll(link, one => one.Site));
        var fingerprint = ProcedureBodyReader.Mix(0, string.Join(' ', Namespaces));
        return new(NamespaceCycle.Instance, new(message, Namespaces.Count), fingerprint, [.. causes]);
    }

    private static (string From, string To) PairOf(Reference one) => (one.From.Namespace, one.To.Namespace);

    private static bool IsPartOf(TypeDesign inner, TypeDesign outer) =>
        inner.Namespace.StartsWith(outer.Namespace + ".", StringComparison.Ordinal);

    private static Graph GraphOf(List<Reference[]> links) =>
        new(links.Select(link => (link[0].From.Namespace, link[0].To.Namespace, link.Length)));

    private static Cycle Create(List<string> names, List<Reference[]> links)
    {
        var cut = GraphOf(links).FeedbackArcSet();
        return new(
            names,
            [
                .. links
                    .Where(link => cut.Contains(PairOf(link[0])))
                    .OrderBy(link => link.Length)
                    .SelectMany(link => link),
            ],
            links
        );
    }
}
