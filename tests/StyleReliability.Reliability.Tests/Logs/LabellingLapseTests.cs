using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

public class LabellingLapseTests : LogReaderTestBase
{
    [Fact]
    public void Labelling_that_stops_is_named_with_its_day()
    {
        var log = Read(Labelled(i => i < 20 ? "bug" : ""));

        Assert.Contains("40 of the 40 issues after 21 Mar 2026", Assert.Single(log.Diagnostics.Warnings));
        Assert.NotNull(log.Doubt);
    }

    [Fact]
    public void A_label_that_is_renamed_is_a_lapse() => Assert.NotNull(Read(Renamed).Doubt);

    [Fact]
    public void Naming_the_new_label_ends_the_lapse()
    {
        var log = Read(Renamed, Defaults with { Values = [new(Meaning.Bug, "broken")] });

        Assert.Equal((60, null), (log.Failures.Failures, log.Doubt));
    }

    [Fact]
    public void A_few_labels_after_the_lapse_do_not_hide_it() =>
        Assert.NotNull(Read(Labelled(i => i < 30 || i % 8 == 0 ? "bug" : "")).Doubt);

    [Fact]
    public void Bugs_that_die_away_beside_a_steady_stream_of_unlabelled_issues_are_no_lapse() =>
        Assert.Null(
            Read(
                Labelled(i =>
                    i % 2 == 0 && i < 24 ? "bug"
                    : i % 2 == 1 ? ""
                    : "question"
                )
            ).Doubt
        );

    [Fact]
    public void Bugs_that_give_way_to_known_other_work_are_no_lapse() =>
        Assert.Null(Read(Labelled(i => i < 20 ? "bug" : "enhancement")).Doubt);

    [Fact]
    public void The_newest_issues_may_wait_for_their_labels() =>
        Assert.Null(Read(Labelled(i => i < 115 ? "bug" : "", days: 120)).Doubt);

    [Fact]
    public void Labelling_that_began_late_is_no_lapse() => Assert.Null(Read(Labelled(i => i < 30 ? "" : "bug")).Doubt);

    [Fact]
    public void A_log_that_ends_before_the_lapse_has_none() =>
        Assert.Null(Read(Renamed, Defaults with { Until = new DateOnly(2026, 3, 21) }).Doubt);

    [Fact]
    public void The_user_can_vouch_that_the_unlabelled_issues_are_no_bugs() =>
        Assert.Null(Read(Renamed, Defaults with { IsUpToDate = true }).Doubt);

    [Fact]
    public void A_column_of_a_condition_that_is_no_longer_filled_in_is_a_lapse() =>
        Assert.NotNull(Read(Teams(i => i < 20 ? "Web" : ""), Where("Team=Web")).Doubt);

    [Fact]
    public void Rows_that_fail_a_condition_by_their_value_are_no_lapse() =>
        Assert.Null(Read(Teams(i => i < 20 ? "Web" : "App"), Where("Team=Web")).Doubt);

    private static string Renamed => Labelled(i => i < 20 ? "bug" : "broken");

    private static string Labelled(Func<int, string> label, int days = 60) =>
        Daily("number,createdAt,labels", (i, day) => $"{i + 1},{day},{label(i)}", days);

    private static string Teams(Func<int, string> team) =>
        Daily("Id,Created,Team", (i, day) => $"{i + 1},{day},{team(i)}", days: 60);
}
