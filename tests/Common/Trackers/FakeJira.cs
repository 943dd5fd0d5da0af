using System.Globalization;

namespace StyleReliability.Common;

/// <summary>Jira Cloud, whose short pages go by token, or Data Center, whose search stops at 10,000 results.</summary>
internal sealed class FakeJira(bool isCloud) : FakeTracker
{
    public override string Name => "jira";

    public override string Address =>
        Server.Origin + (isCloud ? "/jira/software/c/projects/SHOP/boards/1" : "/jira/browse/SHOP-12");

    public override string Login => isCloud ? $"qa@example.org:{Token}" : Token;

    protected override string Authorization => isCloud ? Basic(Login) : base.Authorization;

    private string Root => isCloud ? "/rest/api" : "/jira/rest/api";

    public override bool IsPage(Request request) => request.Query["jql"] is not null;

    protected override Response Answer(Request request) =>
        (request.Path.StartsWith(Root, StringComparison.Ordinal) ? request.Path[Root.Length..] : "", isCloud) switch
        {
            ("/2/myself" or "/2/project/SHOP", _) => Response.Json(new { id = "1" }),
            ("/2/serverInfo", _) => Response.Json(new { deploymentType = isCloud ? "Cloud" : "Server" }),
            ("/3/search/approximate-count", true) when request.Method == "POST" => Response.Json(
                new { count = Matching(request.Body).Count }
            ),
            ("/3/search/jql", true) => SearchByToken(request),
            ("/2/search", true) => Response.Json(
                new { errorMessages = new[] { "The requested API has been removed." } },
                410
            ),
            ("/2/search", false) => SearchByPosition(request),
            _ => NotFound,
        };

    private List<FakeIssue> Matching(string jql)
    {
        var from = jql.Split("created >= \"") is [_, var rest]
            ? DateTime.Parse(rest[..10], CultureInfo.InvariantCulture)
            : default;
        var wantsBugs = jql.Contains("(issuetype = Bug)");
        return Issues.FindAll(issue => issue.Created >= from && !(wantsBugs && issue.IsFeature));
    }

    private Response SearchByToken(Request request)
    {
        var after = request.Query["nextPageToken"] is { } token
            ? int.Parse(token["a+b/".Length..], CultureInfo.InvariantCulture)
            : 0;
        var rest = Matching(request.Query["jql"]).FindAll(issue => issue.Id > after);
        var page = rest.Take(80).ToList();
        var isLast = page.Count == rest.Count;
        return Response.Json(
            new
            {
                issues = page.Select(Written),
                isLast,
                nextPageToken = isLast ? null : $"a+b/{page[^1].Id}",
            }
        );
    }

    private Response SearchByPosition(Request request)
    {
        var (startAt, maxResults) = (request.Number("startAt", 0), request.Number("maxResults", 50));
        if (startAt + maxResults > 10_000)
            return Response.Json(new { errorMessages = new[] { "Search limit exceeded." } }, 500);
        var found = Matching(request.Query["jql"]);
        return Response.Json(
            new
            {
                startAt,
                maxResults,
                total = found.Count,
                issues = found.Skip(startAt).Take(maxResults).Select(Written),
            }
        );
    }

    private static object Written(FakeIssue issue) =>
        new
        {
            id = $"{issue.Id + 900_000}",
            key = $"SHOP-{issue.Id}",
            fields = new
            {
                summary = issue.Title,
                issuetype = new { name = issue.IsFeature ? "Story" : "Bug" },
                status = new
                {
                    name = issue.IsClosed ? "Closed" : "Open",
                    statusCategory = new { name = issue.IsClosed ? "Done" : "To Do" },
                },
                resolution = issue.IsClosed ? new { name = issue.IsDuplicate ? "Duplicate" : "Fixed" } : null,
                priority = new { name = "High" },
                labels = new[] { "web" },
                versions = new[] { new { name = "4.2" } },
                created = $"{issue.Created:s}.000+0000",
                resolutiondate = issue.IsClosed ? $"{issue.Closed:s}.000+0000" : null,
            },
        };
}
