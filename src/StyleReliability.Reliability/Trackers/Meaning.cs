namespace StyleReliability.Reliability.Trackers;

/// <summary>
/// What a spelling in the vocabulary stands for. The data files write these with dashes, as in "fix-version".
/// </summary>
internal enum Meaning
{
    // The columns of a list of issues.
    Id,
    Title,
    Type,
    Labels,
    Status,
    Resolution,
    Severity,
    Priority,
    Category,
    PullRequest,
    Created,
    Changed,
    Resolved,
    CancelledOn,
    OtherDate,
    Version,
    Milestone,
    FixVersion,

    /// <summary>Votes, locks and the like, which neither count defects nor mark them.</summary>
    Figure,

    // The columns of a table of counts or gaps.
    Period,
    Count,
    Cumulative,
    Gap,
    FailureTime,
    PeriodEnd,
    Hours,

    // The values of a type or a label.
    Bug,
    OtherWork,

    /// <summary>A kind of defect, such as "UI", in a list that holds nothing but defects.</summary>
    DefectClass,

    /// <summary>A type that says nothing, such as GitLab's "Issue".</summary>
    AnyWork,

    // The values of a status or a resolution.
    Open,
    Closed,
    Rejected,

    /// <summary>A severity under which a tracker files requests.</summary>
    Wish,

    // Words within a longer name or label.
    Denial,
    FoundWord,
    LaterWord,
    OutcomeWord,

    /// <summary>A word such as "parent", which makes a column speak of another issue.</summary>
    RelativeWord,

    TypeWord,

    // Values by which a column of unknown name is known.

    /// <summary>Work that is no defect in any column, unlike "Wishlist" or "Support", which may name a module.</summary>
    Request,

    /// <summary>A word such as "Crash", which marks a bug as a type, but elsewhere only describes one.</summary>
    Symptom,
    TestPassed,
    TestFailed,
    TestNotRun,
}

/// <summary>The meanings that a text in one place can have.</summary>
internal readonly record struct MeaningRange(Meaning First, Meaning Last)
{
    public static readonly MeaningRange Column = new(Meaning.Id, Meaning.Hours);
    public static readonly MeaningRange Measure = new(Meaning.Period, Meaning.Hours);
    public static readonly MeaningRange Kind = new(Meaning.Bug, Meaning.AnyWork);
    public static readonly MeaningRange Outcome = new(Meaning.Open, Meaning.Rejected);
    public static readonly MeaningRange Severity = new(Meaning.Wish, Meaning.Wish);

    public bool Has(Meaning meaning) => meaning >= First && meaning <= Last;
}
