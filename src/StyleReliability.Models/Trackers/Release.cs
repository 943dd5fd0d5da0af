namespace StyleReliability.Models.Trackers;

/// <summary>A release, and when the reports against it came. One that exists has a report.</summary>
public sealed class Release
{
    /// <summary>A few stray reports come long before a release is in use, so its age counts from this one.</summary>
    internal const int OpeningReport = 10;

    private readonly double[] times;

    /// <summary>A release from the times of its reports, in any order, on the clock of its tracker.</summary>
    /// <exception cref="ModelInputException">There is no report, or a time is not finite.</exception>
    public Release(string name, IEnumerable<double> times)
    {
        Name = name;
        this.times = [.. times];
        Array.Sort(this.times);
        ModelInputException.Require(this.times.Length > 0, $"the release {name} has no report");
        ModelInputException.Require(Array.TrueForAll(this.times, double.IsFinite), $"a time of {name} is not finite");
    }

    /// <summary>Such as "4.2".</summary>
    public string Name { get; }

    /// <summary>The times of its reports, earliest first.</summary>
    public IReadOnlyList<double> Times => Array.AsReadOnly(times);

    /// <summary>The reports up to and including a time.</summary>
    public int ReportsBy(double time)
    {
        var low = 0;
        var high = times.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (times[middle] <= time)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>The time of the first report, the second, and so on.</summary>
    internal double TimeOf(int report) => times[report - 1];

    /// <summary>The times of the reports up to and including a time.</summary>
    internal IEnumerable<double> TimesBy(double time) => times.Take(ReportsBy(time));
}
