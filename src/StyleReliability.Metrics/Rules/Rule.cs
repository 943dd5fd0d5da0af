namespace StyleReliability.Metrics.Rules;

/// <summary>One check. It keeps no state, and reads only what the walk gathered.</summary>
internal abstract class Rule(string id, string title, Category category, Severity severity, decimal points)
{
    public string Id { get; } = id;

    public string Title { get; } = title;

    public Category Category { get; } = category;

    /// <summary>The severity in the <c>modern</c> preset, or in <c>classic</c> for a rule that only it has.</summary>
    public Severity Severity { get; } = severity;

    /// <summary>The points for each case, or for each unit over the limit.</summary>
    public decimal Points { get; } = points;

    public virtual IEnumerable<Limit> Limits => [];

    /// <summary>
    /// The number in the book's list for the rule's category; 0 for a rule that is not in the <c>classic</c> profile.
    /// </summary>
    public virtual int ClassicItem => 0;

    /// <summary>
    /// Whether the finding is about a whole procedure or type, and so stays the same finding while its code is edited.
    /// </summary>
    public virtual bool IsAboutDeclaration => false;

    public virtual bool IsOnePerProcedure => false;

    /// <summary>Whether it asks to split a procedure or a type. Reports show those of one place as one request.</summary>
    public virtual bool AsksToSplit => false;

    /// <summary>Whether it is off in every preset, until a setting or a severity by its id turns it on.</summary>
    public virtual bool IsOptIn => false;

    /// <summary>What its points count, where that is not the figure in its message.</summary>
    public virtual string? CountedUnit => null;

    /// <summary>
    /// Whether it is left out of <c>modern</c> and <c>relaxed</c>, since under half of its findings were useful.
    /// </summary>
    public virtual bool IsStrictOnly => false;

    public Severity SeverityIn(Preset preset) =>
        preset == Preset.Strict && Category != Category.Readability ? Severity.Warning : Severity;

    public abstract void Check(SourceFile file, FindingCollector report);

    /// <summary>The item's entry in the book's table.</summary>
    public virtual double ClassicPoints(IReadOnlyList<Finding> cases, int population) =>
        (double)cases.Sum(finding => finding.Points);
}
