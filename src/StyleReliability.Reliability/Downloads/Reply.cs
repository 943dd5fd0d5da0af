using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using System.Text.RegularExpressions;
using StyleReliability.Input.Files;

namespace StyleReliability.Reliability.Downloads;

/// <summary>What a tracker answered to one request.</summary>
internal sealed partial class Reply
{
    // GitHub asks for a minute where it gives no time (docs.github.com, "Troubleshooting the REST API").
    private static readonly TimeSpan UntimedWait = TimeSpan.FromMinutes(1);

    private readonly HttpResponseHeaders headers;
    private readonly JsonElement? json;
    private readonly byte[] bytes;

    public Reply(Uri address, HttpResponseMessage response)
    {
        Address = address;
        Status = response.StatusCode;
        headers = response.Headers;
        using var body = new MemoryStream();
        response.Content.CopyTo(body, context: null, CancellationToken.None);
        bytes = body.ToArray();
        json = Parse(bytes);
        var saysJson =
            response.Content.Headers.ContentType?.MediaType?.EndsWith("json", StringComparison.Ordinal) == true;
        IsCutShort = IsSuccess && saysJson && json is null;
    }

    public Uri Address { get; }

    public HttpStatusCode Status { get; }

    public bool IsSuccess => (int)Status is >= 200 and < 300;

    public string Text => System.Text.Encoding.UTF8.GetString(bytes);

    public bool IsJson => json is not null;

    public JsonElement Json => json ?? default;

    /// <summary>A reply that does not give its length shows a lost connection only by its broken end.</summary>
    public bool IsCutShort { get; }

    /// <summary>GitHub says so with 403 too (docs.github.com, "Troubleshooting the REST API").</summary>
    public bool IsRateLimited =>
        Status == HttpStatusCode.TooManyRequests
        || (
            Status == HttpStatusCode.Forbidden
            && (headers.RetryAfter is not null || IsAllowanceSpent || NamesSecondaryLimit)
        );

    public bool IsTransient =>
        IsRateLimited || IsCutShort || Status == HttpStatusCode.RequestTimeout || (int)Status >= 500;

    /// <summary>Where a redirect leads.</summary>
    public Uri? Location =>
        (int)Status is >= 300 and < 400 && headers.Location is { } location ? new(Address, location) : null;

    /// <summary>The link of RFC 8288 to the next page.</summary>
    public string? NextPage =>
        NextLink().Match(Header("Link") ?? "") is { Success: true } link ? link.Groups["target"].Value : null;

    /// <summary>The reasons that it gives for an error, in the fields that the five trackers use.</summary>
    public string Complaint
    {
        get
        {
            var listed = Json.List("errors").Concat(Json.List("errorMessages"));
            var reasons = listed.Select(error =>
                error.ValueKind == JsonValueKind.Object ? error.Text("message") : error.Text()
            );
            string[] all = [Json.Text("message"), Json.Text("error_description"), Json.Text("error"), .. reasons];
            return string.Join(": ", all.Where(reason => reason.Length > 0));
        }
    }

    private bool IsAllowanceSpent => (Header("X-RateLimit-Remaining") ?? Header("RateLimit-Remaining")) == "0";

    private bool NamesSecondaryLimit => Complaint.Contains("secondary rate limit", StringComparison.OrdinalIgnoreCase);

    public string? Header(string name) =>
        headers.NonValidated.TryGetValues(name, out var values) ? values.ToString() : null;

    /// <summary>How long the tracker wants to be left alone. Azure DevOps asks for that in a good reply too.</summary>
    public TimeSpan? RequestedWait(TimeProvider clock)
    {
        var now = headers.Date ?? clock.GetUtcNow();
        if (headers.RetryAfter is { } retry)
            return NotNegative(retry.Delta ?? retry.Date!.Value - now);
        if (
            IsRateLimited
            && IsAllowanceSpent
            && uint.TryParse(Header("X-RateLimit-Reset") ?? Header("RateLimit-Reset"), out var reset)
        )
            return NotNegative(DateTimeOffset.FromUnixTimeSeconds(reset + 1L) - now);
        return IsRateLimited && NamesSecondaryLimit ? UntimedWait : null;
    }

    private static TimeSpan NotNegative(TimeSpan wait) => wait < TimeSpan.Zero ? TimeSpan.Zero : wait;

    private static JsonElement? Parse(byte[] bytes)
    {
        JsonStrings.MendSurrogates(bytes);
        var mark = System.Text.Encoding.UTF8.Preamble;
        try
        {
            return JsonDocument.Parse(bytes.AsMemory(bytes.AsSpan().StartsWith(mark) ? mark.Length : 0)).RootElement;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    [GeneratedRegex("""<(?<target>[^<>]*)>[^<]*\brel="?next\b""", RegexOptions.NonBacktracking)]
    private static partial Regex NextLink();
}
