using System.Text.RegularExpressions;

namespace StyleReliability.Input.History;

/// <summary>
/// The web pages of a git remote. They are built from its host and path alone, so that no user name, password or token
/// of the remote's address is in them.
/// </summary>
internal sealed partial class RemoteSite
{
    /// <summary>Stand for a line's number in an address. An escaped path has no braces.</summary>
    public const string Line = "{line}";
    public const string NextLine = "{next}";

    private readonly Func<string, string, string> addressOf;

    private RemoteSite(Func<string, string, string> addressOf) => this.addressOf = addressOf;

    /// <summary><see langword="null"/> for a folder, and for a host whose pages we do not know.</summary>
    public static RemoteSite? Parse(string remote)
    {
        var match = Address().Match(remote.Trim());
        if (!match.Success)
            return null;

        var scheme = match.Groups["scheme"].Value.ToLowerInvariant();
        var host = WebHost(match.Groups["host"].Value.ToLowerInvariant());
        var origin = scheme is "http" or "https" ? $"{scheme}://{host}{match.Groups["port"].Value}" : $"https://{host}";
        var parts = match.Groups["path"].Value.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var path = Array.ConvertAll(parts, part => Uri.EscapeDataString(Uri.UnescapeDataString(part)));
        return OfKnownPath(origin, host, path) ?? OfKnownHost(host, $"{origin}/{string.Join('/', path)}");
    }

    /// <summary>The address of a file at a commit, with <see cref="Line"/> for the line to show.</summary>
    /// <param name="path">From the repository's root, with forward slashes.</param>
    public string AddressOf(string commit, string path) =>
        addressOf(commit, string.Join('/', path.Split('/').Select(Uri.EscapeDataString)));

    // A service may have a host of its own for SSH, and people with two accounts use names such as github.com-work.
    private static string WebHost(string host) =>
        host switch
        {
            "ssh.github.com" => "github.com",
            "altssh.gitlab.com" => "gitlab.com",
            "altssh.bitbucket.org" => "bitbucket.org",
            "ssh.dev.azure.com" or "vs-ssh.visualstudio.com" => "dev.azure.com",
            _ => AccountAlias().Replace(host, "$1"),
        };

    private static RemoteSite? OfKnownPath(string origin, string host, string[] path) =>
        path switch
        {
            ["v3", var organisation, var project, var name] when host == "dev.azure.com" => AzureDevOps(
                $"{origin}/{organisation}/{project}/_git/{name}"
            ),
            [.., "_git", _] => AzureDevOps($"{origin}/{string.Join('/', path)}"),
            [.. var context, "scm", var project, var name] when IsNamed(host, "bitbucket") => BitbucketServer(
                string.Join('/', [origin, .. context, "projects", project, "repos", name])
            ),
            [var project, var name] when IsNamed(host, "bitbucket") && host != "bitbucket.org" => BitbucketServer(
                $"{origin}/projects/{project}/repos/{name}"
            ),
            _ => null,
        };

    private static RemoteSite? OfKnownHost(string host, string home)
    {
        if (IsNamed(host, "github", "ghe"))
            return new((commit, path) => $"{home}/blob/{commit}/{path}#L{Line}");
        if (IsNamed(host, "gitlab"))
            return new((commit, path) => $"{home}/-/blob/{commit}/{path}#L{Line}");
        if (IsNamed(host, "codeberg", "forgejo", "gitea"))
            return new((commit, path) => $"{home}/src/commit/{commit}/{path}#L{Line}");
        return host == "bitbucket.org" ? new((commit, path) => $"{home}/src/{commit}/{path}#lines-{Line}") : null;
    }

    private static RemoteSite AzureDevOps(string home) =>
        new(
            (commit, path) =>
                $"{home}?path=/{path}&version=GC{commit}&line={Line}&lineEnd={NextLine}&lineStartColumn=1&lineEndColumn=1"
        );

    private static RemoteSite BitbucketServer(string home) =>
        new((commit, path) => $"{home}/browse/{path}?at={commit}#{Line}");

    private static bool IsNamed(string host, params string[] names) => host.Split('.').SkipLast(1).Any(names.Contains);

    // A URL, or the short form user@host:path. All up to the last @ is dropped, since a password may hold any sign.
    [GeneratedRegex(
        """
            ^ (?: (?<scheme> https? | ssh | git | git\+ssh ) :// (?> (?: .*@ )? ) (?<host> [\w.-]+ ) (?<port> :[0-9]+ )? /
                | (?! [\w+]+:// | \w:/ ) (?> (?: .*@ )? ) (?<host> [\w.-]+ ) : )
              (?<path> [^?\#;@:]+? ) (?: \.git )? /* (?: [?\#;] [^@]* )? $
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex Address();

    [GeneratedRegex(@"^(github\.com|gitlab\.com|bitbucket\.org)[-_][\w-]+$")]
    private static partial Regex AccountAlias();
}
