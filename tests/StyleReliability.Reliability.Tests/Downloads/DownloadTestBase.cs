using System.Text;
using StyleReliability.Input;
using StyleReliability.Reliability.Downloads;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Releases;
using StyleReliability.Reliability.Tests.Logs;

namespace StyleReliability.Reliability.Tests.Downloads;

/// <summary>Downloads from a tracker on this machine, on a clock that never makes it wait.</summary>
public abstract class DownloadTestBase : LogReaderTestBase
{
    // Of the ids 1 to 450, 90 are features and 64 duplicates, and 12 are both.
    protected const int Defects = 308;

    private readonly InstantClock clock = new();

    public static TheoryData<string> Services => ["GitHub", "GitLab", "Jira Cloud", "Jira Data Center", "Azure DevOps"];

    protected List<TimeSpan> Waits => clock.Waits;

    internal NetworkSettings Network => new() { Clock = clock };

    internal static FakeTracker Start(string service) =>
        service switch
        {
            "GitHub" => new FakeGitHub(),
            "GitLab" => new FakeGitLab(),
            "Jira Cloud" => new FakeJira(isCloud: true),
            "Jira Data Center" => new FakeJira(isCloud: false),
            _ => new FakeAzureDevOps(),
        };

    internal static Terminal TerminalWith(string token) =>
        new(() => Stream.Null, Stream.Null, Stream.Null) { Token = token };

    internal static DefectLog LogOf(DownloadRequest request, string token, LogOptions options = null)
    {
        options ??= Defaults;
        var contents = new LogReader(options).Read(Download.Run(request, TerminalWith(token)), "tracker");
        return ReleaseSelection.Select(contents, options, "tracker").Log;
    }

    internal static string Refusal(DownloadRequest request, string token) =>
        Assert.Throws<InputException>(() => Download.Run(request, TerminalWith(token))).Message;

    internal DownloadRequest RequestFor(FakeTracker tracker, string address = null) =>
        new(TrackerAddress.Parse(address ?? tracker.Address)) { Tracker = tracker.Name, Network = Network };

    internal DefectLog LogOf(FakeTracker tracker, string query = null) =>
        LogOf(RequestFor(tracker) with { Query = query }, tracker.Login);

    internal string CsvOf(FakeTracker tracker) =>
        Encoding.UTF8.GetString(Download.Run(RequestFor(tracker), TerminalWith(tracker.Login)).ToArray());

    internal string Refusal(FakeTracker tracker, string query = null) =>
        Refusal(RequestFor(tracker) with { Query = query }, tracker.Login);

    /// <summary>It is always noon on 1 June 2026.</summary>
    private sealed class InstantClock : TimeProvider
    {
        public List<TimeSpan> Waits { get; } = [];

        public override DateTimeOffset GetUtcNow() => new(2026, 6, 1, 12, 0, 0, TimeSpan.Zero);

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            Waits.Add(dueTime);
            return base.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
