using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

public class ResolutionReaderTests : LogReaderTestBase
{
    [Theory]
    [InlineData("Cancelled")]
    [InlineData("WON’T FIX")]
    [InlineData("RESOLVED DUPLICATE")]
    [InlineData("Closed (By design)")]
    [InlineData("Closed - Not a bug")]
    [InlineData("Duplicate of 12")]
    [InlineData("Annullato")]
    [InlineData("не воспроизводится")]
    public void A_rejection_is_left_out(string outcome) =>
        Assert.Equal(3, CountDefects(Lines("ID,Created,Type,Status", ThreeFixedBugs, $"9,{Day(1)},Bug,{outcome}")));

    [Theory]
    [InlineData("Deferred")]
    [InlineData("Obsolete")]
    [InlineData("Not fixed")]
    [InlineData("Fix rejected")]
    public void A_real_defect_counts_whatever_became_of_it(string outcome) =>
        Assert.Equal(4, CountDefects(Lines("ID,Created,Type,Status", ThreeFixedBugs, $"9,{Day(1)},Bug,{outcome}")));

    [Theory]
    [InlineData("Closed - Duplicate")]
    [InlineData("Old – Duplicate")]
    [InlineData("Old - Duplicate")]
    [InlineData("Old: Duplicate")]
    [InlineData("Old/Duplicate")]
    [InlineData("Old (Duplicate)")]
    [InlineData("Duplicate of 12")]
    public void A_part_of_a_status_can_reject(string status) =>
        Assert.Equal(4, CountDefects(Alternating("Status", "Open", status)));

    [Theory]
    [InlineData("Closed - Fixed")]
    [InlineData("Old - Zork")]
    public void A_status_with_no_rejecting_part_counts(string status) =>
        Assert.Equal(8, CountDefects(Alternating("Status", "Open", status)));

    [Fact]
    public void Accents_may_be_left_out() =>
        Assert.Equal(3, CountDefects(Lines("ID,Creation,Type,Etat", ThreeFixedBugs, $"9,{Day(1)},Bug,Annule")));

    [Fact]
    public void A_label_can_reject()
    {
        var text = Lines(
            "Issue key,Created,Issue Type,Labels",
            ThreeFixedBugs,
            $"9,{Day(1)},Bug,\"web,status: wontfix\""
        );

        Assert.Equal(3, CountDefects(text));
    }

    [Fact]
    public void One_rejecting_label_among_others_is_enough() =>
        Assert.Equal(4, CountDefects(Alternating("Labels", "bug", "bug;closed;duplicate")));

    [Fact]
    public void A_date_of_cancelling_rejects()
    {
        var text = Lines(
            "Id,Team,Created,Labels,Canceled",
            Rows(4, i => $"A-{i},a,{Day(i)},Bug,{(i == 1 ? Day(9) : "")}")
        );

        Assert.Equal(3, CountDefects(text));
    }

    [Fact]
    public void The_status_of_a_parent_rejects_nothing()
    {
        var text = Lines("Issue key,Created,Issue Type,Parent status", ThreeFixedBugs, $"9,{Day(1)},Bug,Cancelled");

        Assert.Equal(4, CountDefects(text));
    }

    [Theory]
    [InlineData("QA Reason")]
    [InlineData("Lezaras oka")]
    public void The_outcome_may_be_in_a_column_of_the_team(string name)
    {
        var log = Read(Lines($"ID,Created,Type,{name}", ThreeFixedBugs, $"9,{Day(1)},Bug,Duplicate"));

        Assert.Equal(3, log.Failures.Failures);
        Assert.Contains($"Rejections are read from '{name}' too", NotesOf(log));
    }

    [Fact]
    public void A_column_of_the_team_is_named_only_where_it_rejected_a_row()
    {
        Assert.Contains("'Zork'", NotesOf(Read(Alternating("Zork", "Fixed", "Duplicate"))));
        Assert.DoesNotContain("'Zork'", NotesOf(Read(Alternating("Status,Zork", "Closed,Fixed", "Closed,Fixed"))));
    }

    [Fact]
    public void A_named_resolution_ends_the_guessing() =>
        Assert.Equal(
            8,
            CountDefects(Alternating("Zork", "Fixed", "Duplicate"), WithColumn(Meaning.Resolution, "none"))
        );

    [Fact]
    public void A_filter_on_the_outcome_replaces_the_rule()
    {
        var text = Lines("ID,Created,Type,Status", ThreeFixedBugs, $"9,{Day(1)},Bug,Duplicate");

        Assert.Equal(4, CountDefects(text, Where("Status!=Spam")));
    }

    [Fact]
    public void A_filtered_column_needs_no_understanding()
    {
        var log = Read(Alternating("Status", "Zork", "Grue"), Where("Status=Zork"));

        Assert.Empty(log.Diagnostics.NotUnderstood);
    }

    [Fact]
    public void The_statuses_of_other_work_are_not_listed()
    {
        var log = Read(Lines("ID,Created,Type,Status", ThreeFixedBugs, $"9,{Day(1)},Task,Someday"));

        Assert.Empty(log.Diagnostics.NotUnderstood);
    }

    [Theory]
    [InlineData("Reopened", "2026-04-01", 8)]
    [InlineData("Closed", "", 0)]
    public void The_status_comes_before_the_date_of_resolution(string status, string resolved, int open)
    {
        var until = new DateOnly(2026, 5, 1);
        var text = Daily("Id,Created,Status,Resolved", (i, day) => $"{i + 1},{day},{status},{resolved}");

        var log = Read(text, Defaults with { Until = until });

        Assert.All(log.Defects, defect => Assert.NotNull(defect.IsOpen));
        Assert.Equal(open, log.Defects.Count(defect => defect.WasOpenOn(until)));
    }
}
