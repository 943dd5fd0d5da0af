using System.Text;

namespace StyleReliability.Common;

/// <summary>A made-up issue, which each fake tracker writes in its own words.</summary>
internal sealed record FakeIssue(int Id, DateTime Created)
{
    public string Title { get; init; } = $"Issue {Id} goes wrong";

    public bool IsFeature => Id % 5 == 0;

    public bool IsDuplicate => Id % 7 == 0;

    public bool IsClosed => IsDuplicate || Id % 3 != 0;

    public bool IsDefect => !IsFeature && !IsDuplicate;

    public DateTime? Closed => IsClosed ? Created.AddHours(1) : null;

    /// <summary>So many issues, spread over 100 days from 5 January 2026.</summary>
    public static List<FakeIssue> History(int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(id => new FakeIssue(
                    id,
                    new DateTime(2026, 1, 5, 0, 0, 0, DateTimeKind.Utc).AddSeconds((id - 1L) * 8_600_000 / count)
                )),
        ];
}

/// <summary>A tracker on this machine, built from the documents that its reader cites.</summary>
internal abstract class FakeTracker : IDisposable
{
    public const string Token = "made-up-token-0123456789";

    protected FakeTracker() =>
        Server = new(request =>
            Interfere(
                request,
                IsLoggedIn(request) || IsPublic
                    ? Answer(request)
                    : Response.Json(new { message = "Bad credentials" }, 401)
            )
        );

    public LoopbackServer Server { get; }

    /// <summary>Oldest first.</summary>
    public List<FakeIssue> Issues { get; set; } = FakeIssue.History(450);

    public bool IsPublic { get; set; }

    /// <summary>Sees each answer before it is sent, and may put another in its place.</summary>
    public Func<Request, Response, Response> Interfere { get; set; } = (_, response) => response;

    /// <summary>As <c>--tracker</c> takes it.</summary>
    public abstract string Name { get; }

    public abstract string Address { get; }

    /// <summary>What the user puts in the variable.</summary>
    public virtual string Login => Token;

    protected static Response NotFound => Response.Json(new { message = "Not Found" }, 404);

    protected virtual string Authorization => $"Bearer {Token}";

    /// <summary>Whether the request is for a page of issues.</summary>
    public abstract bool IsPage(Request request);

    /// <summary>Changes the answer to one request for a page, counted from 1.</summary>
    public void AtPage(int number, Func<Request, Response, Response> change)
    {
        var pages = 0;
        Interfere = (request, response) => IsPage(request) && ++pages == number ? change(request, response) : response;
    }

    public void Dispose() => Server.Dispose();

    protected static string Basic(string login) => $"Basic {Convert.ToBase64String(Encoding.ASCII.GetBytes(login))}";

    protected abstract Response Answer(Request request);

    protected string NextLink(bool hasNext, string target) =>
        hasNext ? $"<{Server.Origin}{target}>; rel=\"next\"" : null;

    private bool IsLoggedIn(Request request) => request.Headers.GetValueOrDefault("Authorization") == Authorization;
}
