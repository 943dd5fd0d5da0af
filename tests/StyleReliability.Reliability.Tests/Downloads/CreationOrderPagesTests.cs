namespace StyleReliability.Reliability.Tests.Downloads;

public class CreationOrderPagesTests : DownloadTestBase
{
    [Fact]
    public void A_search_that_ran_out_of_time_gives_no_forecast()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (request, response) =>
            tracker.IsPage(request) ? Response.Json(new { incomplete_results = true }) : response;

        Assert.Contains("the search ran out of time", Refusal(tracker, "label:bug"));
    }

    [Fact]
    public void More_issues_of_one_second_than_a_search_reaches_give_no_forecast()
    {
        using var tracker = new FakeGitHub();
        tracker.Issues = FakeIssue
            .History(1100)
            .ConvertAll(issue => issue with { Created = tracker.Issues[0].Created });

        Assert.Contains("cannot be read past 2026-01-05 00:00", Refusal(tracker, "is:issue"));
    }

    [Fact]
    public void A_search_with_as_many_issues_as_its_cap_is_whole()
    {
        using var tracker = new FakeGitHub();
        tracker.Issues = FakeIssue
            .History(1000)
            .ConvertAll(issue => issue with { Created = tracker.Issues[0].Created.AddDays(issue.Id / 1000) });

        Assert.Equal(1000, LogOf(tracker, "is:issue").Diagnostics.Rows.Total);
    }

    [Fact]
    public void A_list_that_ends_before_its_total_gives_no_forecast()
    {
        using var tracker = new FakeGitLab();
        tracker.Interfere = (request, response) => request.Query["page"] == "3" ? response.With("Link", "") : response;

        Assert.Contains("sent 300 of the 450 issues", Refusal(tracker));
    }

    [Fact]
    public void A_list_that_changes_at_every_page_is_still_read_whole()
    {
        using var tracker = new FakeGitLab();
        tracker.Interfere = (request, response) =>
        {
            if (tracker.IsPage(request))
                tracker.Issues.Remove(tracker.Issues.Find(issue => issue.IsFeature));
            return response;
        };

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Fact]
    public void A_project_without_issues_says_that_a_token_may_show_some()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (request, _) =>
            tracker.IsPage(request) ? Response.Json(Array.Empty<int>()) : Response.Json(new { total_count = 0 });

        Assert.Contains("shows no issues; if it has some, check that STYLEREL_TOKEN is", Refusal(tracker));
    }
}
