namespace StyleReliability.Metrics.Results;

/// <summary>Everything that is kept of one source file.</summary>
internal sealed record FileMeasure(
    int Lines,
    Halstead Halstead,
    IReadOnlyList<ProcedureMeasure> Procedures,
    IReadOnlyList<TypeMeasure> Types
)
{
    /// <summary>In source order, suppressed ones included.</summary>
    public IReadOnlyList<Finding> AllFindings { get; init; } = [];

    /// <summary>Suppressions that reach into other files of the project.</summary>
    public IReadOnlyList<SymbolSuppression> Suppressions { get; init; } = [];

    /// <summary>For each rule that is scored by share, how many places it looked at.</summary>
    public IReadOnlyDictionary<string, int> Populations { get; init; } = new Dictionary<string, int>();

    public int InactiveLines { get; init; }

    public int GeneratedLines { get; init; }

    /// <summary>The lines of Entity Framework's migrations, which are left out.</summary>
    public int MigrationLines { get; init; }

    public bool HoldsTests { get; init; }

    public IReadOnlyList<InterfaceContract> Contracts { get; init; } = [];

    public IEnumerable<Finding> Findings => AllFindings.Where(finding => !finding.IsSuppressed);

    public int Statements => Procedures.Sum(procedure => procedure.Statements);

    /// <summary>The name of the procedure or type that holds a finding.</summary>
    public string OwnerOf(Finding finding)
    {
        if (finding.Procedure >= 0)
            return Procedures[finding.Procedure].Name;
        return finding.Type >= 0 ? Types[finding.Type].Name : "";
    }

    /// <inheritdoc cref="FindingOwners.Place"/>
    public Finding WithOwner(Finding finding) => new FindingOwners(this).Place(finding);

    public Tally Tally() =>
        Findings.Aggregate(new Tally(Statements), (tally, finding) => tally.With(finding.Category, finding.Points));

    public Tally[] ProcedureTallies() =>
        Distribute(Procedures.Select(procedure => procedure.Statements), finding => finding.Procedure);

    public Tally[] TypeTallies() => Distribute(Types.Select(type => type.Statements), finding => finding.Type);

    /// <summary>
    /// Switches off the findings that the project's assembly-level and partial-type suppressions cover.
    /// </summary>
    public FileMeasure Suppress(SymbolSuppressions suppressions) =>
        suppressions.IsEmpty
            ? this
            : this with
            {
                AllFindings =
                [
                    .. AllFindings.Select(finding =>
                        suppressions.Cover(finding) ? finding with { Severity = Severity.None } : finding
                    ),
                ],
            };

    /// <summary>Without the findings on methods whose signatures the project's interfaces chose.</summary>
    public FileMeasure WithoutImplementations(Func<string, IEnumerable<InterfaceContract>> declared) =>
        AllFindings.Any(finding => finding.PossibleImplementation is not null)
            ? this with
            {
                AllFindings =
                [
                    .. AllFindings.Where(finding => finding.PossibleImplementation?.IsConfirmedBy(declared) != true),
                ],
            }
            : this;

    private Tally[] Distribute(IEnumerable<int> statements, Func<Finding, int> ownerOf)
    {
        var tallies = statements.Select(count => new Tally(count)).ToArray();
        foreach (var finding in Findings)
        {
            var owner = ownerOf(finding);
            if (owner >= 0)
                tallies[owner] = tallies[owner].With(finding.Category, finding.Points);
        }

        return tallies;
    }
}
