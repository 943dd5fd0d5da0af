namespace StyleReliability.Metrics.Syntax;

/// <summary>The predictors of the linear defect model. The last two are among the calls, and the rest of those go to the application.</summary>
internal record struct ProcedureCounts(
    int LogicalOperators,
    int Branches,
    int Calls,
    int Arithmetic,
    int Assignments,
    int Comments,
    int SystemCalls,
    int InputOutput
);
