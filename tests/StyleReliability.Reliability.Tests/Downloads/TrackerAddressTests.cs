using StyleReliability.Reliability.Downloads;

namespace StyleReliability.Reliability.Tests.Downloads;

public class TrackerAddressTests : DownloadTestBase
{
    [Fact]
    public void Plain_http_is_refused_for_another_machine() =>
        AssertRefused("use https", () => TrackerAddress.Parse("http://tracker.invalid/projects/shop"));

    [Theory]
    [InlineData("https://ann:hunter2@tracker.invalid/projects/shop", "put the token in STYLEREL_TOKEN")]
    [InlineData("https://tracker.invalid/projects/shop/issues?key=hunter2", "narrow the issues with --query")]
    [InlineData("https://ann:hunter2@/", "cannot be read")]
    public void A_secret_in_an_address_is_refused_and_not_repeated(string address, string advice)
    {
        var refusal = Assert.Throws<Input.InputException>(() => TrackerAddress.Parse(address)).Message;

        Assert.Contains(advice, refusal);
        Assert.DoesNotContain("hunter2", refusal);
    }

    [Fact]
    public void What_only_says_how_a_page_is_shown_is_dropped() =>
        Assert.Equal(
            "https://tracker.invalid/acme/shop",
            TrackerAddress.Parse("https://tracker.invalid/acme/shop/?tab=readme#top").Name
        );

    [Theory]
    [InlineData("https://github.com.tracker.invalid/acme/shop")]
    [InlineData("https://notatlassian.net.invalid/browse/SHOP")]
    public void An_unknown_host_needs_the_tracker(string address) =>
        Assert.Contains(
            "add --tracker github, gitlab, jira, azure-devops or redmine",
            Refusal(new(TrackerAddress.Parse(address)), token: null)
        );

    [Theory]
    [MemberData(nameof(Services))]
    public void An_address_without_a_project_gets_an_example(string service)
    {
        using var tracker = Start(service);

        Assert.Contains(
            "give one such as https://",
            Refusal(RequestFor(tracker, tracker.Server.Origin), tracker.Login)
        );
        Assert.Empty(tracker.Server.Requests);
    }

    [Theory]
    [InlineData("/groups/acme/web/-/issues", "/api/v4/groups/acme%2Fweb")]
    [InlineData("/acme/web", "/api/v4/groups/acme%2Fweb")]
    [InlineData("/gitlab/acme/shop.git", "/gitlab/api/v4/projects/acme%2Fshop")]
    public void GitLab_may_be_a_group_or_under_a_folder(string path, string resource)
    {
        using var tracker = new FakeGitLab { Resource = resource };

        Assert.Equal(
            Defects,
            LogOf(RequestFor(tracker, tracker.Server.Origin + path), tracker.Login).Failures.Failures
        );
    }

    [Theory]
    [InlineData("GitHub", "created:>2026-01-01", "use --from and --until")]
    [InlineData("GitHub", "label:a OR label:b", "label:a,b")]
    [InlineData("GitLab", "label=bug", "'label' in --query is no filter")]
    [InlineData("Azure DevOps", "SELECT [System.Id] FROM WorkItems", "only the condition after WHERE")]
    public void A_query_that_the_tracker_would_misread_is_refused(string service, string query, string advice)
    {
        using var tracker = Start(service);

        Assert.Contains(advice, Refusal(tracker, query));
    }
}
