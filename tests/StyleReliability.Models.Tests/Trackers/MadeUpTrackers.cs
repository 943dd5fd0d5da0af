using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

/// <summary>Made-up releases for the tests.</summary>
internal static class MadeUpTrackers
{
    public static Release Daily(string name, int from, int days) =>
        new(name, Enumerable.Range(from, days).Select(day => (double)day));

    /// <summary>Reports at the quantiles of an exponential delay.</summary>
    public static Release Fading(string name, double from, int count, double meanDelay) =>
        new(
            name,
            Enumerable.Range(0, count).Select(i => from + Math.Round(-meanDelay * Math.Log(1 - (i + 0.5) / count)))
        );

    /// <summary>A release every 120 days, up to the eightieth day of the last, which is named "last".</summary>
    public static ReleaseHistory Team(int earlier, Func<int, double> meanDelayOf)
    {
        var releases = Enumerable.Range(0, earlier).Select(i => Fading($"{i}.0", 120 * i, 60, meanDelayOf(i)));
        return new([.. releases, Fading("last", 120 * earlier, 60, meanDelay: 28)], today: 120 * earlier + 80);
    }
}
