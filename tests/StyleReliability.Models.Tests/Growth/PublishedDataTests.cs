using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

public class PublishedDataTests
{
    private static string Folder
    {
        get
        {
            Skip.IfNot(
                Directory.Exists(PublishedLogs.DefaultFolder),
                "The published failure logs are not beside the checkout."
            );
            return PublishedLogs.DefaultFolder;
        }
    }

    [SkippableFact]
    public void Every_fit_matches_an_independent_implementation()
    {
        var rows = Repository.Rows(Path.Combine(Folder, "expected.csv"));
        var wrong = rows.Select(row =>
                (row, fit: GrowthModel.Find(row[1]).Fit(PublishedLogs.Read(Path.Combine(Folder, row[0]))))
            )
            .Where(pair => !Matches(pair.row, pair.fit))
            .Select(pair =>
                $"{string.Join(',', pair.row)} got {pair.fit.Status} {pair.fit.TotalFaults} "
                + $"{pair.fit.LogLikelihood} {string.Join(' ', pair.fit.Parameters)}"
            );
        Assert.NotEmpty(rows);
        Assert.True(!wrong.Any(), string.Join('\n', wrong));
    }

    [SkippableFact]
    public void The_default_forecast_meets_its_backtest_targets()
    {
        var cases = PublishedLogs.All(Folder).Values.SelectMany(log => Backtest.Run(log, 0.9)).ToList();
        Assert.Equal(72, cases.Count);
        Assert.InRange(cases.Average(one => one.Error), 0, 0.115);
        Assert.InRange(cases.Average(one => one.Holds ? 1.0 : 0), 0.85, 0.97);
        Assert.InRange(cases.Average(one => one.IntervalScore), 0, 0.60);
    }

    private static bool Matches(string[] row, Fit fit)
    {
        static bool Near(string expected, double? actual, double relative, double absolute) =>
            expected.Length == 0
                ? actual is null
                : Math.Abs(Repository.Number(expected) - (actual ?? double.NaN))
                    <= relative * Math.Abs(Repository.Number(expected)) + absolute;
        var parameters = row[5].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='));
        return fit.Status.ToString().Equals(row[2].Replace("-", ""), StringComparison.OrdinalIgnoreCase)
            && Near(row[3], fit.TotalFaults, 1e-3, 0)
            && Near(row[4], fit.LogLikelihood, 0, 1e-3)
            && parameters.All(pair => Near(pair[1], fit.Parameters[pair[0]], 5e-3, 0));
    }
}
