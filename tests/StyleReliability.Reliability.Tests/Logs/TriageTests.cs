namespace StyleReliability.Reliability.Tests.Logs;

public class TriageTests : LogTestBase
{
    private static readonly string Bugs = Rows(3, i => $"{i},{On(i)},Bug,Fixed");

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
        Assert.Equal(3, Count($"ID,Created,Type,Status{Bugs}|9,{On(1)},Bug,{outcome}"));

    [Theory]
    [InlineData("Deferred")]
    [InlineData("Obsolete")]
    [InlineData("Not fixed")]
    [InlineData("Fix rejected")]
    public void A_real_defect_counts_whatever_became_of_it(string outcome) =>
        Assert.Equal(4, Count($"ID,Created,Type,Status{Bugs}|9,{On(1)},Bug,{outcome}"));

    [Theory]
    [InlineData("QA Reason")]
    [InlineData("Lezaras oka")]
    public void The_outcome_may_be_in_a_column_of_the_team(string name)
    {
        var text = $"ID,Created,Type,{name}{Bugs}|9,{On(1)},Bug,Duplicate";

        Assert.Equal(3, Count(text));
        Assert.Contains($"Rejections are read from '{name}' too", Report(text));
    }

    [Fact]
    public void The_status_of_a_parent_rejects_nothing() =>
        Assert.Equal(4, Count($"Issue key,Created,Issue Type,Parent status{Bugs}|9,{On(1)},Bug,Cancelled"));

    [Fact]
    public void A_label_can_reject() =>
        Assert.Equal(3, Count($"Issue key,Created,Issue Type,Labels{Bugs}|9,{On(1)},Bug,'web,status: wontfix'"));

    [Fact]
    public void A_label_marks_no_bug_where_issues_have_types() =>
        Assert.Equal(3, Count($"Issue key,Created,Issue Type,Labels{Bugs}|9,{On(1)},Story,bug"));

    [Fact]
    public void A_date_of_cancelling_rejects() =>
        Assert.Equal(
            3,
            Count("Id,Team,Created,Labels,Canceled" + Rows(4, i => $"A-{i},a,{On(i)},Bug,{(i == 1 ? On(9) : "")}"))
        );

    [Fact]
    public void A_wish_under_a_severity_is_left_out_unless_the_user_filters_on_it()
    {
        var text = "ID,Created,Severity" + Rows(3, i => $"{i},{On(i)},major") + $"|9,{On(1)},Feature-Wunsch";

        Assert.Equal(3, Count(text));
        Assert.Equal(4, Count(text, "--where", "Severity!=trivial"));
    }

    [Fact]
    public void A_filter_on_the_outcome_replaces_the_rule() =>
        Assert.Equal(4, Count($"ID,Created,Type,Status{Bugs}|9,{On(1)},Bug,Duplicate", "--where", "Status!=Spam"));

    [Fact]
    public void Values_that_are_not_understood_are_listed_with_their_treatment()
    {
        var text = $"ID,Created,Type,Status{Bugs}|7,{On(1)},Incident,Open|8,{On(1)},Incident,Open|9,{On(1)},Bug,Parked";

        var listed = Forecast(text)["data"]
            ["notUnderstood"]
            .AsArray()
            .Select(value => $"{value["column"]} {value["value"]} {value["count"]} {value["treatment"]}");

        Assert.Equal(["Type Incident 2 left out", "Status Parked 1 counted"], listed);
        Assert.Contains("Not understood under 'Type', and left out: 'Incident' (2).", Report(text));
    }

    [Fact]
    public void The_user_says_what_they_mean() =>
        Assert.Equal(
            4,
            Count(
                $"ID,Created,Type,Status{Bugs}|8,{On(1)},Incident,Open|9,{On(1)},Bug,Parked|7,{On(1)},Bug,parked",
                "--value",
                "bug=incident",
                "--value",
                "rejected=Parked"
            )
        );

    [Fact]
    public void A_type_column_without_a_bug_is_refused_with_its_values() =>
        IsRefused(
            "'Type' holds 'Feladat' (2) and 'Igeny' (1)",
            $"ID,Created,Type|1,{On(0)},Igeny|2,{On(1)},Feladat|3,{On(2)},Feladat"
        );

    [Fact]
    public void Labels_without_a_bug_are_refused() =>
        IsRefused("'labels' holds 'web' (3)", "number,createdAt,labels" + Rows(3, i => $"{i},{On(i)},web"));

    [Fact]
    public void Tags_in_a_list_kept_by_hand_say_nothing() =>
        Assert.Contains(
            "No type or label marks a bug, so every row counts",
            Report("ID,Created,Tags" + Rows(3, i => $"{i},{On(i)},web"))
        );

    [Fact]
    public void A_page_without_bugs_is_fine_beside_one_with()
    {
        var tasks = Log($"ID,Created,Type,Status|9,{On(9)},Task,Open", "tasks.csv");

        Assert.Equal(3, Count($"ID,Created,Type,Status{Bugs}", tasks));
    }

    [Fact]
    public void Classes_of_defects_count_beside_a_crash() =>
        Assert.Equal(3, Count($"ID,Created,Type|1,{On(0)},UI|2,{On(1)},Crash|3,{On(2)},Logic|4,{On(2)},Suggestion"));

    [Fact]
    public void In_a_list_of_defects_an_unknown_type_counts()
    {
        var data = Forecast($"Defect ID,Created,Type|1,{On(0)},Wording|2,{On(1)},Bug|3,{On(2)},Wording|4,{On(2)},Task")[
            "data"
        ];

        Assert.Equal((3, "counted"), ((int)data["failures"], (string)data["notUnderstood"][0]["treatment"]));
    }

    [Theory]
    [InlineData("Category")]
    [InlineData("Fajta")]
    public void A_column_of_bugs_and_tasks_is_the_type_whatever_its_name(string name)
    {
        var text = $"ID,Created,{name},Status{Bugs}|9,{On(1)},Task,Open";

        Assert.Equal(3, Count(text));
        Assert.Equal(4, Count(text, "--column", "type=none"));
    }

    [Fact]
    public void A_category_of_components_is_no_type() =>
        Assert.Equal(3, Count($"ID,Created,Category|1,{On(0)},Documentation|2,{On(1)},Support|3,{On(2)},Login"));

    [Fact]
    public void All_rows_counts_every_type_and_outcome_but_keeps_filters() =>
        Assert.Equal(
            5,
            Count(
                $"ID,Created,Type,Status{Bugs}|7,{On(1)},Task,Open|8,{On(1)},Bug,Invalid|9,{On(1)},Bug,Spam",
                "--all-rows",
                "--where",
                "ID!=9"
            )
        );

    [Fact]
    public void What_is_left_out_is_counted_by_reason() =>
        Assert.Contains(
            "left out 2 other issues, 1 duplicates or rejected and 1 that fail --where ID!=6",
            Report(
                $"ID,Created,Type,Status{Bugs}|7,{On(1)},Task,Open|5,{On(1)},Task,Open|8,{On(1)},Bug,Invalid|6,{On(1)},Bug,Open",
                "--where",
                "ID!=6"
            )
        );

    [Fact]
    public void A_list_of_issues_without_types_says_that_all_count() =>
        Assert.Contains(
            "No column gives a type",
            Report("Issue key,Summary,Created" + Rows(3, i => $"A-{i},t,{On(i)}"))
        );

    [Fact]
    public void The_statuses_of_other_work_are_not_listed() =>
        Assert.Empty(
            Forecast($"ID,Created,Type,Status{Bugs}|9,{On(1)},Task,Someday")["data"]["notUnderstood"].AsArray()
        );

    [Fact]
    public void Accents_may_be_left_out() =>
        Assert.Equal(3, Count($"ID,Creation,Type,Etat{Bugs}|9,{On(1)},Bug,Annule"));
}
