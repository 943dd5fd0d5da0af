using StyleReliability.Input;

namespace StyleReliability.Reliability.Downloads;

/// <summary>A project's address as it stands in the user's browser.</summary>
internal sealed class TrackerAddress
{
    // These only say how the user came to the page, or how it is shown.
    private static readonly string[] HarmlessParameters =
    [
        "tab",
        "jump",
        "page",
        "sort",
        "first_page_size",
        "selectedIssue",
    ];

    private readonly Uri uri;

    private TrackerAddress(Uri uri) => this.uri = uri;

    public string Host => uri.IdnHost;

    /// <summary>The scheme, the host and the port.</summary>
    public Uri Origin => new(uri.GetLeftPart(UriPartial.Authority));

    /// <summary>Escaped, and without a slash at its end.</summary>
    public string Path => uri.AbsolutePath.TrimEnd('/');

    public string[] Segments => Path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>As messages show it. It has no query, which may hold a secret.</summary>
    public string Name => uri.GetLeftPart(UriPartial.Authority) + Path;

    public static bool IsAddress(string operand) =>
        operand.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
        || operand.StartsWith("http://", StringComparison.OrdinalIgnoreCase);

    public static TrackerAddress Parse(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var uri))
            throw new InputException("the tracker's address cannot be read; copy it from your browser");
        if (uri.UserInfo.Length > 0)
            throw new InputException(
                $"the tracker's address holds a login; take it out, and put the token in {Terminal.TokenVariable}"
            );

        var address = new TrackerAddress(uri);
        if (uri.Scheme != Uri.UriSchemeHttps && !uri.IsLoopback)
            throw address.Error(
                "plain http is only for this machine, since others could read and change it; use https"
            );
        if (
            QueryString
                .Parse(uri.Query)
                .Exists(parameter =>
                    !HarmlessParameters.Contains(parameter.Name)
                    && parameter is not (("state", "all") or ("q", "is:issue"))
                )
        )
            throw address.Error(
                "the address has a filter after its '?', which may hide closed defects; leave that out, and narrow the issues with --query"
            );
        return address;
    }

    public InputException Error(string problem) => new(problem, Name);

    public InputException NamesNoProject(TrackerApi api) =>
        Error($"this is not the address of a project in {api.Title}; give one such as {api.ExampleAddress}");
}
