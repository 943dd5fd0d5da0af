using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using static StyleReliability.Models.Tests.Trackers.MadeUpTrackers;

namespace StyleReliability.Models.Tests.Trackers;

public class ReleaseAssessmentTests
{
    private static readonly ReleaseHistory Quiet = new([Daily("1.0", 0, 100), Daily("2.0", 300, 30)], today: 600);

    [Fact]
    public void A_clean_tracker_has_no_doubt()
    {
        var assessment = new ReleaseAssessment(Team(earlier: 4, _ => 28), "last", unversioned: []);

        Assert.Same(assessment.AsRead, assessment.Forecast);
    }

    [Fact]
    public void Reports_that_lost_their_version_bar_a_stop()
    {
        var assessment = new ReleaseAssessment(Quiet, "2.0", Daily("", 330, 271).Times);

        Assert.Equal(new(Count: 30, Total: 30, Days: 30), assessment.Unversioned);
        Assert.Equal(Verdict.Stop, assessment.AsRead.Decide(new(MaxRemaining: 10), 0.9).Verdict);
        Assert.Equal(Verdict.Continue, assessment.Forecast.Decide(new(MaxRemaining: 10), 0.9).Verdict);
    }

    [Fact]
    public void They_raise_the_upper_end_and_not_the_estimate()
    {
        var assessment = new ReleaseAssessment(Quiet, "2.0", Daily("", 330, 271).Times);

        var (asRead, widened) = (assessment.AsRead.Within(90, 0.9), assessment.Forecast.Within(90, 0.9));
        Assert.Equal(asRead with { High = widened.High }, widened);
        Assert.True(widened.High >= 90);
    }

    [Fact]
    public void They_do_not_revive_a_release_that_ended_long_before() =>
        Assert.Null(new ReleaseAssessment(Quiet, "1.0", Daily("", 330, 271).Times).Unversioned);

    [Theory]
    [InlineData(9, false)]
    [InlineData(10, true)]
    public void They_are_many_from_a_quarter_of_the_recent_reports(int count, bool areMany) =>
        Assert.Equal(areMany, UnversionedReports.Find(Quiet.Until(329), Daily("", 310, count).Times) is not null);

    [Fact]
    public void Four_are_never_many() => Assert.Null(UnversionedReports.Find(Quiet, Daily("", 590, 4).Times));

    [Fact]
    public void Old_ones_raise_no_doubt() => Assert.Null(UnversionedReports.Find(Quiet, Daily("", 0, 500).Times));

    [Fact]
    public void A_bulk_import_widens_the_range_to_hold_without_it()
    {
        var clean = Daily("2.0", 300, 30);
        var imported = new Release("2.0", clean.Times.Concat(Enumerable.Repeat(328.0, 299)));

        var assessment = new ReleaseAssessment(new([imported], today: 329), "2.0", unversioned: []);

        Assert.Equal(new(Time: 328, Count: 300, Usual: 1), assessment.BulkImport);
        Assert.Equal(
            new ReleaseHistory([clean], today: 329).Forecast("2.0").Within(90, 0.9).Low,
            assessment.Forecast.Within(90, 0.9).Low
        );
    }

    [Fact]
    public void A_busy_start_is_no_bulk_import()
    {
        int[] counts = [40, 25, 16, 10];

        Assert.Empty(
            BulkImport.FindAll(counts.SelectMany((count, day) => Enumerable.Repeat((double)day, count)), day: 1)
        );
    }

    [Fact]
    public void Reports_dated_by_their_month_are_no_bulk_import() =>
        Assert.Empty(BulkImport.FindAll(Enumerable.Range(0, 200).Select(i => 31.0 * (i / 40)), day: 1));

    [Fact]
    public void A_higher_version_that_ended_before_this_one_began_is_named()
    {
        var history = new ReleaseHistory([Daily("5.0", 300, 30), Daily("2019.1", 0, 200)], today: 329);

        var assessment = new ReleaseAssessment(history, "5.0", unversioned: []);

        Assert.Equal("2019.1", assessment.OutOfOrder.Name);
        Assert.True(assessment.Forecast.Remaining(0.9).Value.High > assessment.AsRead.ToCome(0.9).High);
    }

    [Fact]
    public void So_is_a_lower_one_that_began_after_it_ended() =>
        Assert.Equal(
            "5.0",
            VersionOrder.FindConflict(new([Daily("5.0", 300, 30), Daily("2019.1", 0, 200)], today: 329), "2019.1").Name
        );

    [Fact]
    public void Releases_that_overlap_are_in_order() =>
        Assert.Null(
            VersionOrder.FindConflict(new([Daily("1.8.3", 50, 100), Daily("1.9.0", 0, 100)], today: 150), "1.8.3")
        );
}
