using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

public class IssueColumnSearchTests : LogReaderTestBase
{
    private const string Mantis = "Category,Severity,Date Submitted";

    [Theory]
    [InlineData("labels.name")]
    [InlineData("labels/0/name")]
    [InlineData("labels[0].name")]
    [InlineData("node.labels.nodes.0.name")]
    [InlineData("labels__name")]
    public void A_flattened_field_is_known_by_its_name(string name)
    {
        var log = Read(Alternating(name, "bug", "website"));

        Assert.Equal(4, log.Failures.Failures);
        Assert.DoesNotContain("is taken for", NotesOf(log));
    }

    [Fact]
    public void The_date_of_a_nested_object_is_not_the_issue_s() =>
        Assert.Equal("milestone.created_at", FieldPath.FieldOf("milestone.created_at"));

    [Theory]
    [InlineData("bug", "website")]
    [InlineData("\"ui, type::bug\"", "")]
    public void A_column_in_which_some_rows_say_bug_is_the_labels(string even, string odd)
    {
        var log = Read(Alternating("Zork", even, odd));

        Assert.Equal(4, log.Failures.Failures);
        Assert.Contains("'Zork' is taken for the labels; --column labels=none ignores it.", NotesOf(log));
    }

    [Fact]
    public void The_advice_to_ignore_the_labels_works() =>
        Assert.Equal(8, CountDefects(Alternating("Zork", "bug", "website"), WithColumn(Meaning.Labels, "none")));

    [Theory]
    [InlineData("Crash", "Freeze")]
    [InlineData("Wishlist", "Basket")]
    [InlineData("UI Bug", "Backend")]
    [InlineData("Bug", "Bug")]
    public void A_column_that_only_describes_the_defects_leaves_none_out(string even, string odd)
    {
        var log = Read(Alternating("Zork", even, odd));

        Assert.Equal(8, log.Failures.Failures);
        Assert.DoesNotContain("Zork", NotesOf(log));
    }

    [Fact]
    public void Requests_are_left_out_in_any_column()
    {
        var log = Read(Daily("Id,Created,Zork", (i, day) => $"{i},{day},{(i < 2 ? "Feature requests" : "Basket")}"));

        Assert.Equal(6, log.Failures.Failures);
        Assert.Contains("Rows that 'Zork' marks as requests are left out", NotesOf(log));
    }

    [Fact]
    public void A_request_far_down_the_list_is_found() =>
        Assert.Equal(
            99,
            CountDefects(Daily("Id,Created,Zork", (i, day) => $"{i},{day},{(i == 99 ? "Change Request" : "UI")}", 100))
        );

    [Fact]
    public void In_a_tracker_of_defects_a_category_of_unknown_meaning_counts()
    {
        string[] categories = ["Bugs", "General", "General", "Change Request by a client"];

        var log = Read(Daily($"Id,{Mantis}", (i, day) => $"{i},{categories[i % 4]},minor,{day}"));

        Assert.Equal(6, log.Failures.Failures);
        Assert.Equal(
            ("General", 4, "counted"),
            log.Diagnostics.NotUnderstood.Select(value => (value.Text, value.Count, value.Treatment)).Single()
        );
    }

    [Fact]
    public void A_tracker_s_own_type_is_not_second_guessed() =>
        Assert.Equal(
            8,
            CountDefects(
                Daily("Issue key,Issue Type,Created,Cause", (i, day) =>
                    $"A-{i},Bug,{day},{(i < 3 ? "Enhancement" : "Bug")}"
                )
            )
        );

    [Fact]
    public void A_column_of_states_is_the_status()
    {
        var log = Read(Alternating("Zork", "Active", "Closed"));

        Assert.Equal(4, OpenDefectsOf(log));
        Assert.Contains("'Zork' is taken for the status", NotesOf(log));
    }

    [Fact]
    public void The_status_of_a_parent_is_not_the_issue_s() =>
        Assert.Equal(0, OpenDefectsOf(Read(Alternating("Parent zork", "Active", "Closed"))));

    [Fact]
    public void A_column_of_severities_with_wishes_leaves_those_out() =>
        Assert.Equal(4, CountDefects(Alternating("Type,Zork", "Bug,major", "Bug,wishlist")));

    [Theory]
    [InlineData("High", "Low")]
    [InlineData("P1", "P2")]
    [InlineData("2 - High", "4 - Low")]
    public void A_column_of_priorities_is_the_priority(string even, string odd) =>
        Assert.Equal(even, Read(Alternating("Zork", even, odd)).Defects[0].Priority);

    [Fact]
    public void Bare_numbers_are_no_priorities() =>
        Assert.Equal("", Read(Alternating("Zork", "1", "2")).Defects[0].Priority);

    [Fact]
    public void A_column_that_marks_few_rows_as_bugs_is_named_and_not_used()
    {
        var log = Read(Daily("Id,Created,Board", (i, day) => $"{i + 1},{day},{(i == 0 ? "bug" : "web")}", days: 20));

        Assert.Equal(20, log.Failures.Failures);
        Assert.Contains("add --column labels=Board", NotesOf(log));
    }

    [Fact]
    public void Prose_that_mentions_a_bug_holds_no_labels() =>
        Assert.Equal(8, CountDefects(Alternating("Zork", $"\"{new string('a', 160)}, bug\"", new string('b', 160))));

    [Fact]
    public void A_denial_in_a_title_does_not_cancel_its_prefix() =>
        Assert.Equal(4, CountDefects(Alternating("Labels", "BUG: the total does not add up", "ENH: a new chart")));

    [Fact]
    public void Categories_of_bugs_and_tasks_are_the_type() =>
        Assert.Equal(4, CountDefects(Alternating("Category", "Bug", "Task")));

    [Fact]
    public void A_category_that_names_no_bug_is_no_type() =>
        Assert.Equal(8, CountDefects(Alternating("Category", "Task", "Documentation")));

    [Fact]
    public void A_list_of_defects_has_no_type_in_a_column_without_bugs() =>
        Assert.Equal(8, CountDefects(Alternating("Zork", "Task", "Documentation").Replace("Id,", "Defect ID,")));

    [Fact]
    public void One_request_among_a_cell_s_labels_marks_its_row() =>
        Assert.Equal(4, CountDefects(Alternating("Zork", "web", "web;Feature request")));

    [Fact]
    public void A_column_is_taken_for_one_thing_only() =>
        Assert.Single(Read(Alternating("Zork", "Bug", "Story")).Diagnostics.Notes, note => note.Contains("'Zork'"));

    [Fact]
    public void A_list_with_titles_and_no_type_says_that_every_row_counts() =>
        Assert.Contains(
            "every row is taken for a defect",
            NotesOf(Read(Daily("Title,Id,Created", (i, day) => $"It breaks,{i + 1},{day}")))
        );

    [Theory]
    [InlineData("Title,Defect ID,Created", "It breaks")]
    [InlineData("Severity,Title,Id,Created", "major,It breaks")]
    [InlineData("Type,Title,Id,Created", "Bug,It breaks")]
    public void A_list_that_is_plainly_of_defects_needs_no_such_note(string header, string cells) =>
        Assert.DoesNotContain("every row is taken", NotesOf(Read(Daily(header, (i, day) => $"{cells},{i + 1},{day}"))));
}
