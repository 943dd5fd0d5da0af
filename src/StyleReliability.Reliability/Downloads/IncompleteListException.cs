namespace StyleReliability.Reliability.Downloads;

/// <summary>The pages of a list did not add up to the whole of it.</summary>
internal sealed class IncompleteListException(string problem) : Exception(problem)
{
    private const int SlackOfIndex = 5;
    private const double ShareOfIndex = 0.01;

    public static IncompleteListException Shortfall(int received, int total) =>
        new($"the tracker sent {received:N0} of the {total:N0} issues that it counts");

    public static IncompleteListException Circle() => new("the tracker's pages do not move on");

    /// <summary>For a total from a search index, which lags behind the issues.</summary>
    public static void RequireAbout(int received, int estimate)
    {
        if (estimate - received > Math.Max(SlackOfIndex, ShareOfIndex * estimate))
            throw Shortfall(received, estimate);
    }
}
