using System.Globalization;

namespace StyleReliability.Common;

/// <summary>GitLab. Its pages go by position, and above 10,000 issues it gives no total.</summary>
internal sealed class FakeGitLab : FakeTracker
{
    public override string Name => "gitlab";

    public override string Address => $"{Server.Origin}/acme/web/shop/-/issues";

    /// <summary>Where the project or the group is in the API.</summary>
    public string Resource { get; set; } = "/api/v4/projects/acme%2Fweb%2Fshop";

    public override bool IsPage(Request request) => request.Path == $"{Resource}/issues";

    protected override Response Answer(Request request)
    {
        if (!IsPage(request))
            return request.Path == Resource ? Response.Json(new { id = 1 }) : NotFound;

        var from = request.Query["created_after"] is { } time
            ? DateTimeOffset.Parse(time, CultureInfo.InvariantCulture).UtcDateTime
            : default;
        var found = Issues.FindAll(issue =>
            issue.Created >= from && !(request.Query["labels"] == "type::bug" && issue.IsFeature)
        );
        if (request.Query["sort"] != "asc")
            found.Reverse();
        var (page, size) = (request.Number("page", 1), request.Number("per_page", 20));
        return Response
            .Json(found.Skip((page - 1) * size).Take(size).Select(Written))
            .With("X-Total", found.Count > 10_000 ? null : found.Count)
            .With("Link", NextLink(page * size < found.Count, request.With("page", page + 1)));
    }

    private static object Written(FakeIssue issue) =>
        new
        {
            id = issue.Id + 900_000,
            iid = issue.Id,
            title = issue.Title,
            issue_type = "issue",
            labels = new[] { issue.IsFeature ? "type::feature" : "type::bug", "web" },
            state = issue.IsClosed ? "closed" : "opened",
            milestone = new { title = "4.2" },
            created_at = issue.Created,
            closed_at = issue.Closed,
            _links = new
            {
                closed_as_duplicate_of = issue.IsDuplicate
                    ? "http://gitlab.example.com/api/v4/projects/1/issues/1"
                    : null,
            },
        };
}
