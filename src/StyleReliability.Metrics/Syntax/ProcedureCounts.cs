namespace StyleReliability.Metrics.Syntax;

/// <summary>The predictors of the linear defect model.</summary>
internal record struct ProcedureCounts(
    int LogicalOperators,
    int Branches,
    int Calls,
    int Arithmetic,
    int Assignments,
    int Comments
);
