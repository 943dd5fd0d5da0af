namespace StyleReliability.Reliability.Downloads;

/// <summary>How to get the issues of a project out of one kind of tracker.</summary>
internal abstract class TrackerApi
{
    /// <summary>As <c>--tracker</c> takes it.</summary>
    public abstract string Name { get; }

    public abstract string Title { get; }

    public abstract string ExampleAddress { get; }

    /// <summary>What to put in the variable, with the scope that it needs.</summary>
    public abstract string TokenAdvice { get; }

    /// <summary>Whether the host is one of its maker's own.</summary>
    public virtual bool IsHostedAt(string host) => false;

    /// <summary>The only place that is asked, and so the only one that sees the token.</summary>
    public virtual Uri OriginOf(TrackerAddress address) => address.Origin;

    public virtual (string Name, string Value) LoginHeader(string token) => ("Authorization", $"Bearer {token}");

    /// <summary>Adds every issue, open or closed, under the headings of the tracker's own export.</summary>
    /// <param name="query">In the tracker's own language.</param>
    public abstract void Read(TrackerClient client, string? query, DownloadedIssues issues);

    protected static bool IsWithin(string host, string domain) => host.EndsWith($".{domain}", StringComparison.Ordinal);

    protected static (string Name, string Value) BasicLogin(string userAndPassword) =>
        ("Authorization", $"Basic {Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(userAndPassword))}");
}
