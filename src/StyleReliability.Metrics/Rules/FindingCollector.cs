namespace StyleReliability.Metrics.Rules;

/// <summary>Collects the findings of one file, placing each and applying suppressions.</summary>
internal sealed class FindingCollector(SourceFile file)
{
    // Longer evidence is cut here, so that many findings in one huge statement stay cheap.
    private const int MaxEvidenceLength = 2000;

    private readonly List<Finding> findings = [];
    private readonly Dictionary<string, int> populations = [];
    private readonly SpanSet? generated = file.GeneratedSpans.Count == 0 ? null : new(file.GeneratedSpans);
    private readonly Dictionary<Scope, FeatureSet> features = [];
    private readonly Dictionary<TextSpan, ulong?> shapes = [];
    private Rule rule = null!;

    public SourceSuppressions Suppressions { get; } = new(file);

    public CutAdvice CutAdvice { get; } = new(file);

    public IReadOnlyDictionary<string, int> Populations => populations;

    public static ulong Hash(SourceText text, TextSpan span)
    {
        var hash = Fnv.Basis;
        var length = 0;
        for (var at = span.Start; at < span.End && length < MaxEvidenceLength; at++)
        {
            if (char.IsWhiteSpace(text[at]))
                continue;
            hash = Fnv.Add(hash, text[at]);
            length++;
        }

        return hash;
    }

    public void Check(Rule next)
    {
        rule = next;
        next.Check(file, this);
    }

    /// <summary>
    /// Reports a case that costs the rule's points so many times. The evidence, by default the span, identifies it in a
    /// baseline. Where the times are an excess over a limit, that is given too.
    /// </summary>
    public void Add(TextSpan span, string message, decimal times = 1, TextSpan? evidence = null, int limit = 0)
    {
        if (generated?.Contains(span.Start) == true)
            return;
        var procedure = file.ProcedureAt(span.Start);
        var type = Scope.Innermost(file.Types, span.Start);
        var severity = Suppressions.Cover(rule.Id, span.Start) ? Severity.None : file.Settings.SeverityOf(rule.Id);
        findings.Add(
            new(rule.Id, rule.Category, severity, rule.Points * times, message)
            {
                Span = span,
                Start = file.Layout.PlaceOf(span.Start),
                End = file.Layout.PlaceOf(span.End),
                Procedure = procedure?.Index ?? -1,
                Type = type?.Index ?? -1,
                Symbol = SymbolPath.FromNode(procedure?.Node ?? file.TokenFinder.At(span.Start).Parent),
                Fingerprint = Hash(file.Text, evidence ?? span),
                Limit = limit,
                Shape = ShapeOf(evidence ?? span),
                Features = FeaturesOf(procedure, span == type?.NameSpan ? type : null),
            }
        );
    }

    /// <summary>Makes the last finding depend on interfaces that other files may declare.</summary>
    public void DropLastIfImplements(PossibleImplementation implementation)
    {
        if (findings.Count > 0 && findings[findings.Count - 1] is var last && last.Span == implementation.NameSpan)
            findings[findings.Count - 1] = last with { PossibleImplementation = implementation };
    }

    /// <summary>Makes the last finding, if it is at this span, one that is not clearly worth a warning.</summary>
    public void MarkLastAsBorderline(TextSpan span)
    {
        if (findings.Count > 0 && findings[findings.Count - 1] is { IsSuppressed: false } last && last.Span == span)
            findings[findings.Count - 1] = last with { Severity = file.Settings.BorderlineSeverityOf(rule.Id) };
    }

    public void Add(Procedure procedure, string message, decimal times = 1, int limit = 0) =>
        Add(procedure.NameSpan, message, times, procedure.Body, limit);

    /// <summary>Counts places that a rule scored by share has looked at.</summary>
    public void CountExamined(int count) => populations[rule.Id] = count;

    public List<Finding> Findings() =>
        findings.Count < 2
            ? findings
            :
            [
                .. findings
                    .OrderBy(finding => finding.Span.Start)
                    .ThenBy(finding => finding.Rule, StringComparer.Ordinal),
            ];

    // The findings of one long statement all have it as their evidence.
    private ulong? ShapeOf(TextSpan evidence)
    {
        if (!file.Settings.FollowsCode)
            return null;
        if (!shapes.TryGetValue(evidence, out var known))
            shapes[evidence] = known = CodeFeatures.Shape(file.TokenFinder.In(evidence));
        return known;
    }

    // Those of the procedure that holds a finding, or of the type that it is about.
    private FeatureSet FeaturesOf(Procedure? procedure, TypeScope? type)
    {
        if (!file.Settings.FollowsCode || ((Scope?)procedure ?? type) is not { } owner)
            return FeatureSet.Empty;
        if (!features.TryGetValue(owner, out var known))
            features[owner] = known = CodeFeatures.Extract(file.TokenFinder.In(procedure?.Body ?? owner.Node.Span));
        return known;
    }
}
