namespace StyleReliability.Models.Trackers;

/// <summary>An earlier release, as it stood at the age that a later one has now.</summary>
/// <param name="Release">The earlier release.</param>
/// <param name="Opened">The time from which its age counts.</param>
/// <param name="Seen">Its reports by that age.</param>
/// <param name="Later">Its reports since.</param>
public sealed record EarlierRelease(Release Release, double Opened, int Seen, int Later);

/// <summary>A forecast that could have been made for an earlier release, beside what came.</summary>
/// <param name="Name">The release.</param>
/// <param name="Age">The days from its tenth report to the forecast.</param>
/// <param name="Seen">Its reports by then.</param>
/// <param name="Predicted">The reports predicted from then to today.</param>
/// <param name="Actual">Those that came.</param>
public sealed record ReleaseReplay(string Name, double Age, int Seen, Estimate Predicted, int Actual)
{
    /// <summary>The miss in the logarithm of the release's total.</summary>
    public double Error => Math.Abs(Math.Log((Seen + Predicted.Value) / (Seen + Actual)));

    /// <summary>Whether the range held.</summary>
    public bool Holds => Predicted.Low <= Actual && Actual <= Predicted.High;

    /// <summary>
    /// The range's width plus a penalty for any miss, on the scale of <see cref="Error"/>. Lower is better.
    /// </summary>
    /// <param name="confidence">What the range claimed.</param>
    public double IntervalScore(double confidence)
    {
        var low = Math.Log(Seen + Predicted.Low);
        var high = Math.Log(Seen + Predicted.High);
        var actual = Math.Log(Seen + Actual);
        var miss = Math.Max(0, Math.Max(low - actual, actual - high));
        return high - low + miss / ModelInputException.TailProbability(confidence);
    }
}

/// <summary>A tracker's releases, as they stand on one day. Reports after that day are ignored.</summary>
public sealed class ReleaseHistory
{
    /// <summary>The ages, in days, at which a backtest makes its forecasts.</summary>
    internal static readonly double[] ReplayAges = [30, 60, 120, 240];

    // A replay needs at least this many days of outcome.
    private const double MinReplayDays = 30;

    /// <summary>A history from its releases, oldest first.</summary>
    /// <param name="releases">In the order of their versions.</param>
    /// <param name="today">The time up to which the tracker is complete.</param>
    /// <param name="day">The length of a day in the unit of the times.</param>
    /// <exception cref="ModelInputException">The day is not above 0.</exception>
    public ReleaseHistory(IEnumerable<Release> releases, double today, double day = 1)
    {
        Day = ModelInputException.Positive(day, "the length of a day");
        Today = today;
        Releases = [.. releases.Where(release => release.TimeOf(1) <= today)];
    }

    /// <summary>Those that have a report by today, oldest first.</summary>
    public IReadOnlyList<Release> Releases { get; }

    /// <summary>The time up to which the tracker is complete.</summary>
    public double Today { get; }

    internal double Day { get; }

    internal ReleaseConstants Constants { get; init; } = ReleaseConstants.Shipped;

    internal ReleaseActivity Activity
    {
        get => field ??= new(Releases, Day);
        private init;
    }

    internal TrackRecord TrackRecord => field ??= new(PastForecasts, Today / Day, Constants.Selectivity);

    private PastForecast[] PastForecasts
    {
        get => field ??= PastForecast.All(Activity, Constants.Plain);
        init;
    }

    /// <summary>The history as it stood at an earlier time.</summary>
    public ReleaseHistory Until(double time) =>
        new(Releases, Math.Min(time, Today), Day)
        {
            Constants = Constants,
            Activity = Activity,
            PastForecasts = PastForecasts,
        };

    /// <summary>The reports still to come against a release, learnt in part from how the other releases went.</summary>
    /// <exception cref="ModelInputException">No release of that name has a report by today.</exception>
    public ReleaseForecast Forecast(string name) => ForecastFrom(name, TrackRecord.For);

    /// <summary>The same for a team of which nothing is known, to show what its own history changed.</summary>
    /// <exception cref="ModelInputException">No release of that name has a report by today.</exception>
    public ReleaseForecast ForecastWithoutOwnHistory(string name) => ForecastFrom(name, _ => OwnHistory.None);

    /// <summary>The time from which a release's age counts: its tenth report, or its first if it has fewer.</summary>
    /// <exception cref="ModelInputException">No release of that name has a report by today.</exception>
    public double Opened(string name) => Releases[PlaceOf(name)].TimeOf(OpeningReportOf(name));

    /// <summary>The earlier releases that have reached the age of this one, oldest first.</summary>
    /// <exception cref="ModelInputException">No release of that name has a report by today.</exception>
    public IReadOnlyList<EarlierRelease> Earlier(string name)
    {
        var opening = OpeningReportOf(name);
        var age = Today - Opened(name);
        return
        [
            .. from release in Releases.Take(PlaceOf(name))
            where release.ReportsBy(Today - age) >= opening
            let opened = release.TimeOf(opening)
            let seen = release.ReportsBy(opened + age)
            select new EarlierRelease(release, opened, seen, release.ReportsBy(Today) - seen),
        ];
    }

    /// <summary>Replays the method on each earlier release, 30, 60, 120 and 240 days after its tenth report.</summary>
    /// <exception cref="ModelInputException">There is no such release, or the confidence is not between 0 and
    /// 1.</exception>
    public IReadOnlyList<ReleaseReplay> Backtest(string name, double confidence) =>
        [
            .. from release in Releases.Take(PlaceOf(name))
            where release.ReportsBy(Today) >= Release.OpeningReport
            from age in ReplayAges
            let cut = release.TimeOf(Release.OpeningReport) + age * Day
            where cut + MinReplayDays * Day <= Today
            let then = Until(cut).Forecast(release.Name)
            let actual = release.ReportsBy(Today) - then.Seen
            select new ReleaseReplay(release.Name, age, then.Seen, then.Within(Today - cut, confidence), actual),
        ];

    /// <summary>The same day in a tracker with other reports, or another order of releases.</summary>
    internal ReleaseHistory With(IEnumerable<Release> releases) => new(releases, Today, Day) { Constants = Constants };

    private ReleaseForecast ForecastFrom(string name, Func<ReleaseFeatures, OwnHistory> historyFor)
    {
        var evidence = (Today - Releases[PlaceOf(name)].TimeOf(1)) / Day + 1;
        ReleaseCurve CurveFor(ReleaseFeatures features) =>
            Constants.WithOwnHistory.Apply(ReleasePredictors.WithOwnHistory(features, historyFor(features)));
        return new(Activity.FeaturesOf(name, Today / Day), CurveFor, evidence, Day) { IsAlone = Releases.Count == 1 };
    }

    private int OpeningReportOf(string name) =>
        Releases[PlaceOf(name)].ReportsBy(Today) >= Release.OpeningReport ? Release.OpeningReport : 1;

    private int PlaceOf(string name)
    {
        for (var place = 0; place < Releases.Count; place++)
        {
            if (Releases[place].Name == name)
                return place;
        }

        throw new ModelInputException($"no release named {name} has a report yet");
    }
}
