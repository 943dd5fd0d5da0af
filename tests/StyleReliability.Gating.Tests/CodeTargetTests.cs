using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Gating.Tests;

/// <summary>The targets for code, on a file with two statements and one empty catch, which is a warning of 1 point.</summary>
public class CodeTargetTests : ToolTests
{
    public CodeTargetTests() => Files.Write("A.cs", Swallowing("A"));

    // 100 × 22 / (22 + 5 × 1).
    [Fact]
    public void A_missed_score_has_its_figure_and_the_fewest_fixes()
    {
        var outcome = Decide(new ScoreTarget(new(Category.Structure, 90))).Outcomes.Single();

        Assert.False(outcome.IsMet);
        Assert.Equal(2200 / 27.0, outcome.Figure.Value, 9);
        Assert.Equal("the structure score is 81.48, which is 8.52 below the minimum of 90", outcome.Shortfall);
        Assert.Equal("A.cs:6", Assert.Single(outcome.Fixes).Place);
    }

    [Fact]
    public void A_score_at_its_minimum_is_met() =>
        Assert.True(Decide(new ScoreTarget(new(Category.Modularity, 100))).Passed);

    [Fact]
    public void A_warning_misses_the_targets_up_to_its_severity()
    {
        var judgement = Decide(
            new SeverityTarget(Severity.Suggestion),
            new SeverityTarget(Severity.Warning),
            new SeverityTarget(Severity.Error)
        );

        Assert.Equal([false, false, true], judgement.Outcomes.Select(outcome => outcome.IsMet));
    }

    [Fact]
    public void One_missed_target_fails_the_verdict()
    {
        var judgement = Decide(new ScoreTarget(new(null, 1)), new SeverityTarget(Severity.Warning));

        Assert.False(judgement.Passed);
        Assert.Equal("--fail-on", Assert.Single(judgement.Missed).Target.Option);
    }

    [Fact]
    public void With_no_target_the_verdict_is_a_pass() => Assert.True(Decide().Passed);

    [Fact]
    public void Code_without_copies_meets_a_limit_of_none() => Assert.True(Decide(new DuplicationTarget(0)).Passed);

    [Fact]
    public void A_cycle_misses_a_limit_of_none_and_meets_one_of_one()
    {
        Files.Write("B.cs", "namespace Left { class L { Right.R r; } } namespace Right { class R { Left.L l; } }");

        var judgement = Decide(new CyclesTarget(0), new CyclesTarget(1));

        Assert.Equal([false, true], judgement.Outcomes.Select(outcome => outcome.IsMet));
    }

    [Fact]
    public void Coverage_at_its_minimum_is_met_and_below_it_is_missed()
    {
        var judgement = Judge.Decide([new LineCoverageTarget(75), new LineCoverageTarget(76)], ThreeOfFourLines());

        Assert.Equal([true, false], judgement.Outcomes.Select(outcome => outcome.IsMet));
        Assert.Equal("the line coverage is 75%, below the minimum of 76%", judgement.Outcomes[1].Shortfall);
    }

    [Fact]
    public void A_report_without_branches_misses_any_branch_coverage()
    {
        var outcome = Judge.Decide([new BranchCoverageTarget(0)], ThreeOfFourLines()).Outcomes.Single();

        Assert.Equal((false, "the coverage report records no branches"), (outcome.IsMet, outcome.Doubt));
    }

    private Evidence ThreeOfFourLines() =>
        new()
        {
            Coverage = new([Files.Write("lcov.info", "SF:A.cs\nDA:1,1\nDA:2,1\nDA:3,1\nDA:4,0\nend_of_record\n")]),
        };

    private Judgement Decide(params Target[] targets)
    {
        var options = new ScanOptions(new(null, Stream.Null, Stream.Null)) { FindsCopies = true };
        var request = new ScanRequest([Files.Folder], options)
        {
            MeasuresDesign = targets.Any(target => target is CyclesTarget),
        };
        return Judge.Decide(targets, new(ScanRun.Run(request)));
    }
}
