namespace StyleReliability.Metrics.Configuration;

/// <summary>Something that a scan sees, and that an earlier edition of the rules did not.</summary>
internal enum Capability
{
    /// <summary>The C# in <c>.razor</c> and <c>.cshtml</c> files.</summary>
    RazorFiles,

    /// <summary>Every branch of an <c>#if</c>, and every target framework.</summary>
    InactiveBranches,

    /// <summary>Source folders that are named <c>bin</c> or <c>obj</c>, and a project's own folder for output.</summary>
    SourceFoldersNamedAsOutput,

    /// <summary>Negation, character classes and the other patterns of <c>.gitignore</c> in exclusions.</summary>
    GitignorePatterns,

    /// <summary>Entity Framework's migrations and files from NuGet packages, as code that is not the team's.</summary>
    ForeignCode,

    /// <summary>The properties that a solution gives its projects, such as <c>SolutionDir</c>.</summary>
    SolutionProperties,

    /// <summary>A project's rule set, and its switches that make warnings errors.</summary>
    WarningSwitches,

    /// <summary>A <c>max_line_length</c> that is shorter than our own limit.</summary>
    ShorterLineLength,

    /// <summary>Rules and locations that a SARIF log gives by index or base, and its rejected suppressions.</summary>
    SarifReferences,

    /// <summary>Copies and design.</summary>
    CrossFileRules,

    /// <summary>A semicolon as the body of a statement, and a second statement on a body's line.</summary>
    MisleadingStatementEnds,

    /// <summary>An empty <c>catch</c> whose only comment is code.</summary>
    DeadCodeInCatch,

    /// <summary>Conditions that are assigned, returned or passed, and not only those that are tested.</summary>
    UntestedConditions,

    /// <summary>Static properties and static collections as shared state.</summary>
    StaticPropertiesAndCollections,

    /// <summary>A header comment that is no sentence.</summary>
    EmptyHeaders,

    /// <summary>Commented-out code as whole blocks, in runs of comments that have prose too.</summary>
    CommentedOutBlocks,

    /// <summary>The Razor syntax of today's SDK, which the Razor 6 parser misreads.</summary>
    CurrentRazor,

    /// <summary>Global usings from every file that a project imports.</summary>
    ImportedUsings,

    /// <summary>Cycles that take many removals to break.</summary>
    LargeCycles,

    /// <summary>A product that references a test framework and has next to no test, as product code.</summary>
    ProductsWithTestFramework,

    /// <summary>Product code that the coverage reports lack, as a reason not to pass a least coverage.</summary>
    UnreportedCode,

    /// <summary>A change to a signature, or to the spaces in a string, as a change to its procedure.</summary>
    ChangedSignatures,

    /// <summary>The parts of a copy on both sides of a gap, as one group.</summary>
    CopiesWithGaps,

    /// <summary>Under <c>--since</c>, a finding that was fixed and has come back, although the baseline still has it.</summary>
    ReturningFindings,

    /// <summary>The type arguments of a call that cannot be resolved, as types that the caller is coupled to.</summary>
    UnboundTypeArguments,

    /// <summary>A file whose directives would keep the parser very long, as one that cannot be measured.</summary>
    DirectiveLimit,
}

/// <summary>
/// What the rules could see when a baseline was written. Beside an earlier edition's baseline, a finding fails a gate
/// only if that edition makes it too.
/// </summary>
internal sealed record Edition
{
    // What each edition added to the one before it. A new edition is a new row.
    private static readonly Capability[][] Additions =
    [
        // 1, release 1.0.0
        [],
        // 2, release 1.1.0
        [
            Capability.RazorFiles,
            Capability.InactiveBranches,
            Capability.SourceFoldersNamedAsOutput,
            Capability.GitignorePatterns,
            Capability.ForeignCode,
            Capability.SolutionProperties,
            Capability.WarningSwitches,
            Capability.ShorterLineLength,
            Capability.SarifReferences,
            Capability.CrossFileRules,
            Capability.MisleadingStatementEnds,
            Capability.DeadCodeInCatch,
            Capability.UntestedConditions,
            Capability.StaticPropertiesAndCollections,
            Capability.EmptyHeaders,
            Capability.CommentedOutBlocks,
        ],
        // 3, release 1.2.0
        [
            Capability.CurrentRazor,
            Capability.ImportedUsings,
            Capability.LargeCycles,
            Capability.ProductsWithTestFramework,
            Capability.UnreportedCode,
            Capability.ChangedSignatures,
            Capability.CopiesWithGaps,
            Capability.ReturningFindings,
            Capability.UnboundTypeArguments,
            Capability.DirectiveLimit,
        ],
    ];

    private Edition(int number) => Number = number;

    public static Edition First { get; } = new(1);

    public static Edition Current { get; } = new(Additions.Length);

    public int Number { get; }

    /// <summary><see langword="null"/> for a number that this release does not know.</summary>
    public static Edition? Find(int number) => number >= First.Number && number <= Current.Number ? new(number) : null;

    /// <summary>This edition if it has a capability, or else the one that added it.</summary>
    public Edition OrFirstWith(Capability capability) =>
        Has(capability) ? this : new Edition(Number + 1).OrFirstWith(capability);

    public bool Has(Capability capability)
    {
        for (var later = Number; later < Additions.Length; later++)
        {
            if (Array.IndexOf(Additions[later], capability) >= 0)
                return false;
        }

        return true;
    }
}
