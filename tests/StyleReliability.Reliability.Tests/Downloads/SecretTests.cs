namespace StyleReliability.Reliability.Tests.Downloads;

public class SecretTests : DownloadTestBase
{
    [Theory]
    [MemberData(nameof(Services))]
    public void A_token_that_the_server_echoes_is_hidden(string service)
    {
        using var tracker = Start(service);
        tracker.Interfere = (request, _) =>
            Response.Json(new { message = $"{request.Headers["Authorization"]} is {FakeTracker.Token}" }, 401);

        Assert.Matches(@"\((Bearer|Basic) \*\*\* is \*\*\*\)", Refusal(tracker));
    }

    [Fact]
    public void A_token_in_an_issue_is_not_saved()
    {
        using var tracker = new FakeGitHub();
        tracker.Issues[0] = tracker.Issues[0] with { Title = $"I pasted {FakeTracker.Token}" };

        Assert.Contains(",I pasted ***,", CsvOf(tracker));
    }

    [Fact]
    public void A_line_break_after_the_token_is_ignored()
    {
        using var tracker = new FakeGitHub();

        Assert.Equal(Defects, LogOf(RequestFor(tracker), FakeTracker.Token + "\r\n").Failures.Failures);
    }

    [Fact]
    public void A_token_that_would_add_a_header_is_refused_unseen()
    {
        using var tracker = new FakeGitHub();

        var refusal = Refusal(RequestFor(tracker), "secret\r\nX-Other: 1");

        Assert.StartsWith("STYLEREL_TOKEN has a space or another character", refusal);
        Assert.Empty(tracker.Server.Requests);
    }
}
