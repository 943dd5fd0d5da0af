using System.Globalization;

namespace StyleReliability.Common;

/// <summary>GitHub Enterprise. Its list has pull requests among the issues, and its search stops at 1,000 results.</summary>
internal sealed class FakeGitHub : FakeTracker
{
    public override string Name => "github";

    public override string Address => $"{Server.Origin}/acme/shop/issues";

    /// <summary>What each issue has besides the fields that are needed.</summary>
    public string Body { get; set; } = "";

    public override bool IsPage(Request request) => request.Query["per_page"] == "100";

    protected override Response Answer(Request request) =>
        request.Path switch
        {
            _ when !request.Headers.ContainsKey("User-Agent") => Response.Page(403),
            "/api/v3/repos/acme/shop" => Response.Json(new { id = 1 }),
            "/api/v3/repos/acme/shop/issues" => List(request),
            "/api/v3/search/issues" => Search(request),
            _ => NotFound,
        };

    private Response List(Request request)
    {
        var first = Issues.BinarySearch(
            new(request.Number("after", 0) + 1, default),
            Comparer<FakeIssue>.Create((one, other) => one.Id - other.Id)
        );
        var rest = Issues
            .Skip(first < 0 ? ~first : first)
            .Where(issue => request.Query["state"] == "all" || !issue.IsClosed);
        var page = rest.Take(request.Number("per_page", 30) - 1).ToList();
        object pull = new
        {
            number = 0,
            pull_request = new { url = "" },
            labels = new[] { new { name = "bug" } },
            created_at = Issues[0].Created,
        };
        return Response
            .Json(page.Select(Written).Append(pull))
            .With(
                "Link",
                NextLink(page.Count > 0 && page[^1] != Issues[^1], request.With("after", page.LastOrDefault()?.Id))
            );
    }

    private Response Search(Request request)
    {
        var terms = request.Query["q"].Split(' ');
        var from = terms.FirstOrDefault(term => term.StartsWith("created:>=", StringComparison.Ordinal)) is { } term
            ? DateTimeOffset.Parse(term["created:>=".Length..], CultureInfo.InvariantCulture).UtcDateTime
            : default;
        var found = Issues.FindAll(issue => issue.Created >= from && !(terms.Contains("label:bug") && issue.IsFeature));
        var (page, size) = (request.Number("page", 1), request.Number("per_page", 30));
        if (page * size > 1000)
            return Response.Json(new { message = "Only the first 1000 search results are available" }, 422);
        var items = found.Skip((page - 1) * size).Take(size).Select(Written);
        return Response
            .Json(
                new
                {
                    total_count = found.Count,
                    incomplete_results = false,
                    items,
                }
            )
            .With("Link", NextLink(page * size < Math.Min(1000, found.Count), request.With("page", page + 1)));
    }

    private object Written(FakeIssue issue) =>
        new
        {
            id = issue.Id + 900_000,
            number = issue.Id,
            title = issue.Title,
            body = Body,
            labels = new[] { new { name = issue.IsFeature ? "enhancement" : "bug" }, new { name = "web" } },
            state = issue.IsClosed ? "closed" : "open",
            state_reason = issue.IsDuplicate ? "duplicate"
            : issue.IsClosed ? "completed"
            : null,
            milestone = new { title = "4.2" },
            created_at = issue.Created,
            closed_at = issue.Closed,
        };
}
