using StyleReliability.Metrics.Rules.Classic;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Metrics.Rules.Modularity;
using StyleReliability.Metrics.Rules.Readability;
using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.Metrics.Catalog;

/// <summary>The rules of each profile.</summary>
internal static class RuleCatalog
{
    public static readonly IReadOnlyList<Rule> Modern =
    [
        new LongProcedure(),
        new TooManyParameters(),
        new LargeType(),
        new LargeClass(),
        new GotoExit(),
        new BackwardGoto(),
        new OtherGoto(),
        new CrossingGotos(),
        new SeveralStatements(),
        new DeepNesting(),
        new HighCognitiveComplexity(),
        new EmptyCatch(),
        new ComplexCondition(),
        new MisleadingIndentation(),
        new MissingHeader(),
        new UncommentedBody(),
        new UnnamedNumber(),
        new MeaninglessName(),
        new ReusedVariable(),
        new CommentedOutCode(),
        new LongLine(),
        new NegatedName(),
        new ReinventedFunction(),
        new StaticWrite(),
    ];

    /// <summary>Those that need more than one file, and run only on request.</summary>
    public static readonly IReadOnlyList<Rule> CrossFile =
    [
        CopiedCode.Instance,
        new HighCoupling(),
        new LowCohesion(),
        new DeepInheritance(),
        NamespaceCycle.Instance,
        new LargePartialType(),
        LargeExpression.Instance,
    ];

    public static IReadOnlyList<Rule> Classic => ClassicProfile.Rules;

    public static IEnumerable<Rule> All => Modern.Concat(CrossFile).Union(Classic);

    public static IEnumerable<Limit> Limits =>
        Modern.Concat(CrossFile).SelectMany(rule => rule.Limits).Distinct().Append(Limit.IdealLength);

    /// <summary>The rules of single files that a preset may turn on.</summary>
    public static IReadOnlyList<Rule> ForPreset(Preset preset) => preset == Preset.Classic ? Classic : Modern;

    public static Rule? Find(string id) =>
        Modern
            .Concat(CrossFile)
            .Concat(Classic)
            .FirstOrDefault(rule => rule.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    // A class of its own, so that a modern scan never loads these.
    private static class ClassicProfile
    {
        public static readonly IReadOnlyList<Rule> Rules =
        [
            .. Modern.Where(rule => rule.ClassicItem > 0),
            new CrowdedLine(),
            new ShortHeader(),
            new FlatFile(),
            new NoHeader(),
            new UncommentedStructure(),
            new LabelOrder(),
            new ExtremeNesting(),
            new DeclarationOrder(),
            new IncompleteHeader(),
            new UncommentedDeclaration(),
            new Misindentation(),
            new ThinSeparation(),
            new PackedLine(),
            new UncommentedControl(),
            new UncommentedBrace(),
            new InterleavedComment(),
            new MeaninglessNameShare(),
            new SecondPurpose(),
            new InvertedFlag(),
            new RewrittenFunction(),
            new SpecialPoint(),
            new GlobalState(),
            new UnexplainedVariant(),
        ];
    }
}
