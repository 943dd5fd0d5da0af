using StyleReliability.Input;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Scanning.Analyses.Coverage;

namespace StyleReliability.Gating.Tests;

/// <summary>The targets for defects, on a made-up campaign of 63 that dies out, and whose last two are open.</summary>
public class DefectTargetTests : ToolTests
{
    private static readonly int[] Weekly = [32, 16, 8, 4, 2, 1];

    [Fact]
    public void A_generous_limit_on_what_is_to_come_is_a_stop()
    {
        var judgement = Decide(new RemainingDefectsTarget(100));

        Assert.True(judgement.Passed);
        Assert.Equal(Verdict.Stop, judgement.Stop.Overall.Verdict);
    }

    [Fact]
    public void Each_target_has_its_own_outcome_and_the_weakest_decides()
    {
        var judgement = Decide(new RemainingDefectsTarget(100), new MttfTarget(new("--min-mttf", "52w")));

        Assert.Equal([true, false], judgement.Outcomes.Select(outcome => outcome.IsMet));
        Assert.Equal(Verdict.Continue, judgement.Stop.Overall.Verdict);
    }

    [Fact]
    public void A_least_time_between_failures_is_in_the_unit_of_the_log() =>
        Assert.Equal(14, Decide(new MttfTarget(new("--min-mttf", "2w"))).Outcomes.Single().Limit);

    [Fact]
    public void A_limit_on_the_next_period_is_for_the_horizon()
    {
        var judgement = Decide(new NextDefectsTarget(30));

        // A quarter of the log's 36 days.
        Assert.Equal(new(Count: 30, Horizon: 9), judgement.Stop.Limits.MaxNext);
        Assert.True(judgement.Passed);
    }

    [Fact]
    public void The_chance_decides_and_not_the_figure()
    {
        var median = Forecast().Overall.Remaining.Value.Value;

        var outcome = Decide(new RemainingDefectsTarget(median)).Outcomes.Single();

        Assert.Equal((median, false), (outcome.Figure, outcome.IsMet));
        Assert.InRange(outcome.Probability.Value, 0.5, 0.89);
    }

    [Fact]
    public void Open_defects_at_the_limit_are_a_certain_stop()
    {
        var decision = Decide(new OpenDefectsTarget(2)).Stop.Overall;

        Assert.Equal((Verdict.Stop, 1), (decision.Verdict, decision.Probability));
    }

    [Fact]
    public void Open_defects_over_the_limit_bar_a_stop_that_the_forecast_gives()
    {
        var stop = Decide(new RemainingDefectsTarget(100), new OpenDefectsTarget(1)).Stop;

        Assert.Equal((Verdict.Stop, Verdict.Continue), (stop.ToCome.Verdict, stop.Overall.Verdict));
    }

    [Fact]
    public void A_missed_target_for_the_code_bars_a_stop_and_has_no_wait()
    {
        var coverage = new TestCoverage([Files.Write("lcov.info", "SF:A.cs\nDA:1,0\nend_of_record\n")]);
        Target[] targets = [new RemainingDefectsTarget(100), new LineCoverageTarget(50)];

        var stop = Judge.Decide(targets, new(Forecast: Forecast()) { Coverage = coverage }).Stop;

        Assert.Equal(Verdict.Stop, stop.Defects.Verdict);
        Assert.Equal((Verdict.Continue, null), (stop.Overall.Verdict, stop.Overall.FurtherTime));
    }

    [Fact]
    public void With_no_target_there_is_no_decision() => Assert.Null(Decide().Stop.Overall);

    private Judgement Decide(params Target[] targets) => Judge.Decide(targets, new(Forecast: Forecast()));

    private ForecastResult Forecast()
    {
        var days = Weekly.SelectMany((count, week) => Enumerable.Range(0, count).Select(i => 7 * week + i % 7));
        var rows = days.Select(
            (day, id) => $"{id + 1},{new DateOnly(2026, 1, 5).AddDays(day):yyyy-MM-dd},{(id < 61 ? "Closed" : "Open")}"
        );
        var log = Files.Write("log.csv", string.Join('\n', rows.Prepend("Id,Created,Status")));
        var terminal = new Terminal(null, Stream.Null, Stream.Null);
        return ForecastRun.Run(new([log], new(new(terminal)), Confidence: 0.9), terminal);
    }
}
