using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

public class IssueTypeReaderTests : LogReaderTestBase
{
    [Theory]
    [InlineData("area: bug", 8)]
    [InlineData("not a bug", 4)]
    [InlineData("needs feature", 4)]
    public void A_word_of_a_label_says_its_kind(string label, int defects) =>
        Assert.Equal(defects, CountDefects(Alternating("Type", "Bug", label)));

    [Fact]
    public void A_label_marks_no_bug_where_issues_have_types() =>
        Assert.Equal(
            3,
            CountDefects(Lines("Issue key,Created,Issue Type,Labels", ThreeFixedBugs, $"9,{Day(1)},Story,bug"))
        );

    [Fact]
    public void A_wish_under_a_severity_is_left_out_unless_the_user_filters_on_it()
    {
        var text = Lines("ID,Created,Severity", Rows(3, i => $"{i},{Day(i)},major"), $"9,{Day(1)},Feature-Wunsch");

        Assert.Equal(3, CountDefects(text));
        Assert.Equal(4, CountDefects(text, Where("Severity!=trivial")));
    }

    [Fact]
    public void A_type_column_without_a_bug_is_refused_with_its_values()
    {
        var text = Lines("ID,Created,Type", $"1,{Day(0)},Igeny", $"2,{Day(1)},Feladat", $"3,{Day(2)},Feladat");

        AssertRefused("'Type' holds 'Feladat' (2) and 'Igeny' (1)", () => Read(text));
    }

    [Fact]
    public void The_refusal_says_how_to_choose_the_rows()
    {
        var text = Lines("Issue Type,Created", "Story,2026-01-05", "Task,2026-01-06");

        AssertRefused("--where 'Issue Type=VALUE'", () => Read(text));
    }

    [Fact]
    public void Labels_without_a_bug_are_refused()
    {
        var text = Lines("number,createdAt,labels", Rows(3, i => $"{i},{Day(i)},web"));

        AssertRefused("'labels' holds 'web' (3)", () => Read(text));
    }

    [Fact]
    public void Tags_in_a_list_kept_by_hand_say_nothing()
    {
        var log = Read(Lines("ID,Created,Tags", Rows(3, i => $"{i},{Day(i)},web")));

        Assert.Contains("No type or label marks a bug, so every row counts", NotesOf(log));
    }

    [Fact]
    public void A_list_of_issues_without_types_says_that_all_count()
    {
        var log = Read(Lines("Issue key,Summary,Created", Rows(3, i => $"A-{i},t,{Day(i)}")));

        Assert.Contains("No column gives a type", NotesOf(log));
    }

    [Fact]
    public void Classes_of_defects_count_beside_a_crash()
    {
        var text = Lines(
            "ID,Created,Type",
            $"1,{Day(0)},UI",
            $"2,{Day(1)},Crash",
            $"3,{Day(2)},Logic",
            $"4,{Day(2)},Suggestion"
        );

        Assert.Equal(3, CountDefects(text));
    }

    [Fact]
    public void In_a_list_of_defects_an_unknown_type_counts()
    {
        var text = Lines(
            "Defect ID,Created,Type",
            $"1,{Day(0)},Wording",
            $"2,{Day(1)},Bug",
            $"3,{Day(2)},Wording",
            $"4,{Day(2)},Task"
        );

        var log = Read(text);

        Assert.Equal(3, log.Failures.Failures);
        Assert.Equal("counted", Assert.Single(log.Diagnostics.NotUnderstood).Treatment);
    }

    [Theory]
    [InlineData("Category")]
    [InlineData("Fajta")]
    public void A_column_of_bugs_and_tasks_is_the_type_whatever_its_name(string name)
    {
        var text = Lines($"ID,Created,{name},Status", ThreeFixedBugs, $"9,{Day(1)},Task,Open");

        Assert.Equal(3, CountDefects(text));
        Assert.Equal(4, CountDefects(text, WithColumn(Meaning.Type, "none")));
    }

    [Fact]
    public void A_category_of_components_is_no_type()
    {
        var text = Lines(
            "ID,Created,Category",
            $"1,{Day(0)},Documentation",
            $"2,{Day(1)},Support",
            $"3,{Day(2)},Login"
        );

        Assert.Equal(3, CountDefects(text));
    }
}
