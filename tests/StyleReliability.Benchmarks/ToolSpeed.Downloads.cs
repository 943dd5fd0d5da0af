namespace StyleReliability.Benchmarks;

internal sealed partial class ToolSpeed
{
    /// <summary>From a tracker on this machine, whose own time is in both figures.</summary>
    public void Downloads()
    {
        using var small = new FakeGitHub
        {
            Issues = FakeIssue.History(5000),
            IsPublic = true,
            Body = new('x', 4000),
        };
        using var large = new FakeGitHub
        {
            Issues = FakeIssue.History(50_000),
            IsPublic = true,
            Body = small.Body,
        };
        static string[] Forecast(FakeTracker tracker) => ["forecast", tracker.Address, "--tracker", tracker.Name];
        Timing.Compare("A forecast from 50,000 issues, against 5,000", 3, Tool(Forecast(large)), Tool(Forecast(small)));

        FakeTracker[] others =
        [
            new FakeGitLab(),
            new FakeJira(isCloud: true),
            new FakeJira(isCloud: false),
            new FakeAzureDevOps(),
        ];
        foreach (var tracker in others.Prepend(large))
        {
            using var running = tracker;
            tracker.Issues = large.Issues;
            tracker.IsPublic = true;
            Console.WriteLine(
                $"Peak memory from {tracker.Name}: {Timing.PeakMemory(work.StartInfo(work["tool/stylerel"], Forecast(tracker)))} MB"
            );
        }
    }
}
