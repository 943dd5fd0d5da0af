using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Models.Counting;

namespace StyleReliability.Reliability.Counting;

/// <summary>Either a table of reviews, or how many each reviewer found and how many all of them did.</summary>
internal sealed record RecaptureRequest(
    string? Path,
    IReadOnlyList<int> Found,
    int? Common,
    double Confidence,
    TableOptions Table
)
{
    /// <summary>The reviewers of the table that count; none for all.</summary>
    public IReadOnlyList<string> Reviewers { get; init; } = [];

    public string? DefectColumn { get; init; }

    /// <summary>Of a table with a row for each find.</summary>
    public string? ReviewerColumn { get; init; }

    public IReadOnlyList<RowCondition> Conditions { get; init; } = [];
}

/// <param name="Name"><see langword="null"/> where only the counts were given.</param>
internal sealed record Reviewer(string? Name, int Found);

/// <param name="Estimators">The first gives the count.</param>
internal sealed record RecaptureResult(
    FaultCount Count,
    IReadOnlyList<Reviewer> Reviewers,
    IReadOnlyList<Estimator> Estimators
)
{
    /// <summary><see langword="null"/> where only the counts were given.</summary>
    public TableSummary? Table { get; init; }
}

/// <summary>Estimates all defects from how much independent reviews overlap.</summary>
internal static class RecaptureRun
{
    public static RecaptureResult Run(RecaptureRequest request)
    {
        var hasCounts = request.Found.Count > 0 || request.Common is not null;
        if (hasCounts == request.Path is not null)
            throw new InputException("give either a table, or --found and --common");
        if (request.Path is not null)
            return ModelErrors.InTable(ReviewTable.Open(request.Path, request.Table), table =>
                FromTable(table, request)
            );
        if (request.Reviewers.Count > 0)
            throw new InputException("--reviewers chooses among those of a table; name one, or leave it out");
        if (request is not { DefectColumn: null, ReviewerColumn: null, Conditions: [] })
            throw new InputException("--where and the options for columns need a table; name one, or leave them out");
        if (request.Found.Count == 0)
            throw InputException.Missing("--found");
        var recapture = Recapture.FromCounts(request.Found, request.Common ?? throw InputException.Missing("--common"));
        return ResultOf(recapture, request.Found.Select(found => new Reviewer(null, found)), request.Confidence);
    }

    private static RecaptureResult FromTable(Table table, RecaptureRequest request)
    {
        var reviews = ReviewTable.Read(table, request);
        var reviewers = reviews.Select(review => new Reviewer(review.Key, review.Value.Count));
        return ResultOf(Recapture.FromReviews([.. reviews.Values]), reviewers, request.Confidence) with
        {
            Table = table.Summary,
        };
    }

    private static RecaptureResult ResultOf(Recapture recapture, IEnumerable<Reviewer> reviewers, double confidence) =>
        new(new(recapture.Total(confidence), recapture.Distinct, confidence), [.. reviewers], recapture.Estimators);
}
