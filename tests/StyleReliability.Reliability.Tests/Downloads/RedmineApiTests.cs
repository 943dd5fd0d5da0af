using StyleReliability.Reliability.Downloads;

namespace StyleReliability.Reliability.Tests.Downloads;

/// <summary>Against a real Redmine, whose private project has 450 issues, and so five pages.</summary>
public class RedmineApiTests(Redmine redmine) : DownloadTestBase, IClassFixture<Redmine>
{
    [SkippableFact]
    public void Bugs_count_and_features_and_rejected_reports_do_not()
    {
        var log = LogOf(Project("shop"), redmine.MemberKey);

        Assert.Equal("Redmine export", log.Diagnostics.Source);
        Assert.Equal("Counted 308 of 450 rows", log.Diagnostics.Rows.Tally);
        Assert.Equal("; left out 90 other issues and 52 duplicates or rejected", log.Diagnostics.Rows.Omissions);
    }

    // Every issue has a date of closing, as one that was reopened has.
    [SkippableFact]
    public void A_reopened_bug_is_open() => Assert.Equal(103, OpenDefectsOf(LogOf(Project("shop"), redmine.MemberKey)));

    // Of the first 210 ids, 210 × 4/5 × 6/7 are defects.
    [SkippableFact]
    public void A_custom_field_of_versions_gives_the_release() =>
        Assert.Equal(
            Defects - 144,
            LogOf(Project("shop/issues"), redmine.MemberKey, Defaults with { Release = "4.2" }).Failures.Failures
        );

    [SkippableFact]
    public void A_query_narrows_the_download_and_keeps_closed_issues() =>
        Assert.Equal(
            "Counted 308 of 360 rows",
            LogOf(Project("shop") with { Query = "tracker_id=1" }, redmine.MemberKey).Diagnostics.Rows.Tally
        );

    [SkippableFact]
    public void A_query_that_Redmine_finds_wrong_gets_its_reason() =>
        Assert.Contains(
            "HTTP 422 (Created is invalid)",
            Refusal(Project("shop") with { Query = "created_on=>=soon" }, redmine.MemberKey)
        );

    [SkippableFact]
    public void A_filter_that_Redmine_would_pass_over_is_refused() =>
        Assert.Contains(
            "'tracker' in --query is no filter",
            Refusal(Project("shop") with { Query = "tracker=Bug" }, redmine.MemberKey)
        );

    [SkippableFact]
    public void A_public_project_needs_no_key() =>
        Assert.Equal(20, LogOf(Project("site"), token: null).Diagnostics.Rows.Total);

    [SkippableFact]
    public void A_private_project_needs_a_key() =>
        Assert.Contains(
            "needs a login, with HTTP 401; set STYLEREL_TOKEN to the API access key",
            Refusal(Project("shop"), token: null)
        );

    [SkippableFact]
    public void A_wrong_key_is_refused_even_where_none_is_needed() =>
        Assert.Contains("refused the login", Refusal(Project("site"), "0123456789abcdef"));

    [SkippableFact]
    public void The_key_of_an_outsider_is_refused_with_the_permission_that_it_lacks() =>
        Assert.Matches("HTTP 403.*'View Issues'", Refusal(Project("shop"), redmine.OutsiderKey));

    [SkippableFact]
    public void A_wrong_project_is_named() =>
        Assert.Contains("Redmine has no such project", Refusal(Project("shoq"), redmine.MemberKey));

    [SkippableFact]
    public void A_saved_file_gives_the_same_log()
    {
        var live = LogOf(Project("shop") with { SavePath = Files["shop.csv"] }, redmine.MemberKey);

        Assert.Equal(live.Failures.Intervals, ReadFiles([Files["shop.csv"]]).Failures.Intervals);
        Assert.Contains(",'=Issue 1,", File.ReadAllText(Files["shop.csv"]));
    }

    [SkippableFact]
    public void A_key_and_value_list_gives_its_names() =>
        Assert.Equal(
            [("Web", 144), ("Apps, \"new\"", Defects - 144)],
            LogOf(Project("shop"), redmine.MemberKey, Defaults with { By = "Team" })
                .Groups.Select(group => (group.Name, group.Failures.Failures))
                .OrderBy(group => group.Failures)
        );

    [SkippableFact]
    public void A_custom_field_that_is_a_filter_narrows_the_download() =>
        Assert.Equal(144, LogOf(Project("shop") with { Query = "cf_2=1" }, redmine.MemberKey).Failures.Failures);

    [SkippableFact]
    public void A_custom_field_that_is_no_filter_is_refused() =>
        Assert.Contains(
            "'cf_1' in --query is no custom field that is 'used as a filter'",
            Refusal(Project("shop") with { Query = "cf_1=1" }, redmine.MemberKey)
        );

    [SkippableFact]
    public void A_name_in_place_of_an_id_is_refused() =>
        Assert.Contains(
            "'tracker_id' in --query takes numbers",
            Refusal(Project("shop") with { Query = "tracker_id=Bug" }, redmine.MemberKey)
        );

    [SkippableFact]
    public void A_query_for_closed_issues_gets_no_stop() =>
        Assert.NotNull(LogOf(Project("shop") with { Query = "status_id=closed" }, redmine.MemberKey).Doubt);

    private DownloadRequest Project(string path) =>
        new(TrackerAddress.Parse($"{redmine.Origin}/projects/{path}")) { Tracker = "redmine", Network = Network };
}
