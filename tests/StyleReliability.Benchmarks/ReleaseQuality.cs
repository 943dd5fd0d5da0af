using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using static StyleReliability.Benchmarks.Evidence.ReleaseCase;
using static StyleReliability.Benchmarks.Scores;

namespace StyleReliability.Benchmarks;

/// <summary>The forecast for a release on real trackers, each with constants that its organisation had no part in.</summary>
internal static class ReleaseQuality
{
    private const int DaysBetweenVerdicts = 5;

    public static void PrintConstants(string folder)
    {
        var constants = new ReleaseTraining(Trackers(folder)).Fit();
        Print(nameof(constants.Plain), constants.Plain);
        Print(nameof(constants.WithOwnHistory), constants.WithOwnHistory);
    }

    public static void Run(string folder, double selectivity)
    {
        var cases = HeldOutCases(Trackers(folder), selectivity);
        foreach (var group in cases.GroupBy(GroupOf).OrderBy(group => group.Key, StringComparer.Ordinal))
            Describe(group.Key, [.. group]);
        Describe("All", cases);
        foreach (var organisation in cases.GroupBy(one => one.Source.Organisation))
            Describe(organisation.Key, [.. organisation]);

        DescribeDoubts(cases);
        DescribeStaleExports(cases);
        DescribeBacklogs([.. BacklogCase.All(cases)]);
    }

    public static void RunWaits(string folder)
    {
        var cases = HeldOutCases(Trackers(folder), selectivity: 1).Where(one => one.Depth == 2);
        Console.WriteLine(
            $"Further time, releases: {Waits.Describe([.. cases.AsParallel().Select(WaitOf).OfType<Wait>()])}"
        );
    }

    private static List<TrackerHistory> Trackers(string folder) =>
        TrackerHistory.All(folder).FindAll(history => !history.HoldsCampaigns);

    private static List<ReleaseCase> HeldOutCases(List<TrackerHistory> histories, double selectivity)
    {
        var training = new ReleaseTraining(histories);
        return
        [
            .. from organisation in histories.GroupBy(history => history.Organisation).AsParallel().AsOrdered()
            let constants = training.Fit(organisation.Key, selectivity)
            from one in organisation.SelectMany(history => All(history, constants)).ToList()
            select one,
        ];
    }

    private static string GroupOf(ReleaseCase one) =>
        (one.Source.Organisation, one.Depth) switch
        {
            ("appcelerator" or "xamarin", _) => "Appcelerator and Xamarin",
            (_, 2) => "Other organisations",
            _ => "Versions at three numbers",
        };

    private static void Print(string name, CurveTerms terms)
    {
        static string Row(double[] row) => $"[{string.Join(", ", row.Select(value => $"{value:0.000}"))}]";
        Console.WriteLine($"{name}: new(");
        Console.WriteLine($"    {nameof(terms.LogRate)}: {Row(terms.LogRate)},");
        Console.WriteLine($"    {nameof(terms.LogTotal)}: {Row(terms.LogTotal)},");
        Console.WriteLine($"    {nameof(terms.LogRateSigma)}: {Row(terms.LogRateSigma)},");
        Console.WriteLine($"    {nameof(terms.LogTotalSigma)}: {Row(terms.LogTotalSigma)}");
        Console.WriteLine("),");
    }

    private static void Describe(string name, List<ReleaseCase> cases)
    {
        var stops = cases.FindAll(one => one.Stops);
        Console.WriteLine($"{name}, {cases.Count} cuts");
        Console.WriteLine($"  For ever: {Summary(cases.ConvertAll(one => one.Ever))}");
        Console.WriteLine($"  Next 90 days: {Summary(cases.ConvertAll(one => one.NextQuarter))}");
        Console.WriteLine(
            $"  Stops: {stops.Count(one => one.IsStopDue)} of {cases.Count(one => one.IsStopDue)} due ones, "
                + $"and {stops.Count(one => !one.IsStopDue)} false ({Share(stops, one => !one.IsStopDue)})"
        );
    }

    private static void DescribeDoubts(List<ReleaseCase> cases)
    {
        static ReleaseReplay With(ReleaseCase one, IForecast forecast) =>
            one.Ever with
            {
                Predicted = forecast.Remaining(Confidence).Value,
            };
        static IForecast Stranger(ReleaseCase one) =>
            one.Whole.Until(one.Time).ForecastWithoutOwnHistory(one.Release.Name);
        static bool DiffersThreefold(ReleaseCase one)
        {
            var atCurrentRate = one.Assessment.Forecast.Intensity(Confidence).Value * Quarter;
            return Math.Abs(Math.Log((1 + atCurrentRate) / (1 + one.NextQuarter.Predicted.Value))) > Math.Log(3);
        }

        Console.WriteLine($"With no own history: {Summary(cases.ConvertAll(one => With(one, Stranger(one))))}");
        Console.WriteLine($"With no doubts: {Summary(cases.ConvertAll(one => With(one, one.Assessment.AsRead)))}");
        Console.WriteLine($"Each alone in its export: {Summary(cases.ConvertAll(one => With(one, Alone(one))))}");
        Console.WriteLine($"Today's rate and the next 90 days differ threefold in {Share(cases, DiffersThreefold)}");
        Console.WriteLine(
            $"Widened for missing versions {Share(cases, one => one.Assessment.Unversioned is not null)}, "
                + $"a bulk import {Share(cases, one => one.Assessment.BulkImport is not null)}, "
                + $"the order of versions {Share(cases, one => one.Assessment.OutOfOrder is not null)}"
        );
    }

    private static void DescribeStaleExports(List<ReleaseCase> cases)
    {
        const int twoMonths = 61;
        Console.WriteLine(
            $"Taken for stale: {Share(cases, one => one.Source.LooksStale((int)one.Time, age: 0))} of fresh exports, "
                + $"and {Share(cases, one => one.Source.LooksStale((int)one.Time, twoMonths))} of those two months old"
        );
    }

    private static void DescribeBacklogs(List<BacklogCase> cases)
    {
        var dated = cases.FindAll(one => one.ClearTime is not null);
        Console.WriteLine($"Open in 90 days, {cases.Count} cuts: {Summary(cases.ConvertAll(one => one.Forecast))}");
        Console.WriteLine($"  The same as today: error {cases.Average(one => one.SameAsToday.Error):0.000}");
        Console.WriteLine($"  Clear dates: {dated.Count} given, {dated.Count(one => one.WasClear)} met");
    }

    private static LoneRelease Alone(ReleaseCase one)
    {
        var log = TrackerHistory.Daily([.. one.Release.Times.Select(time => (int)time)], (int)one.Time);
        var history = one.Whole.Until(one.Time).With([one.Release]);
        return new(new(log) { IsByCalendar = true }, history.Forecast(one.Release.Name));
    }

    private static Wait WaitOf(ReleaseCase one) =>
        Waits.Of(one.Assessment.Forecast.Decide(Target, Confidence), days =>
            days % DaysBetweenVerdicts == 0 && one.After(days).Forecast.Chance(Target) >= Confidence
        );
}
