namespace StyleReliability.Reliability.Tests.Downloads;

public class EveryTrackerTests : DownloadTestBase
{
    [Theory]
    [MemberData(nameof(Services))]
    public void All_pages_are_read_and_counted_as_an_export_would_be(string service)
    {
        using var tracker = Start(service);

        var log = LogOf(tracker);

        Assert.Equal("Counted 308 of 450 rows", log.Diagnostics.Rows.Tally);
        Assert.Equal($"{service.Split(" Cloud")[0].Split(" Data")[0]} export", log.Diagnostics.Source);
        Assert.Empty(log.Diagnostics.NotUnderstood);
        Assert.Empty(log.Diagnostics.Warnings);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void Open_defects_and_versions_are_read(string service)
    {
        using var tracker = Start(service);

        var log = LogOf(tracker);

        // 150 ids are multiples of 3. Of them 30 are features and 21 duplicates, and 4 are both.
        Assert.Equal(103, OpenDefectsOf(log));
        Assert.All(log.Defects, defect => Assert.Equal("4.2", defect.Version));
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void Quiet_days_count_up_to_now(string service)
    {
        using var tracker = Start(service);

        var log = LogOf(tracker);

        Assert.Equal(new DateOnly(2026, 6, 1), log.Calendar.Last);
        Assert.Null(log.Doubt);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_public_tracker_needs_no_token(string service)
    {
        using var tracker = Start(service);
        tracker.IsPublic = true;

        Assert.Equal(Defects, LogOf(RequestFor(tracker), token: null).Failures.Failures);
        Assert.DoesNotContain(tracker.Server.Requests, request => request.Headers.ContainsKey("Authorization"));
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_missing_token_is_named(string service)
    {
        using var tracker = Start(service);

        Assert.Matches(
            "needs a login, with HTTP 401.*set STYLEREL_TOKEN to .*(scope|permission) '",
            Refusal(RequestFor(tracker), token: null)
        );
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_refused_token_is_not_tried_again(string service)
    {
        using var tracker = Start(service);

        Assert.Contains("refused the login", Refusal(RequestFor(tracker), "another-token"));
        Assert.Single(tracker.Server.Requests);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_wrong_project_is_named(string service)
    {
        using var tracker = Start(service);
        var address = tracker.Address.Replace("shop", "shoq", StringComparison.OrdinalIgnoreCase);

        Assert.Contains("has no such project there", Refusal(RequestFor(tracker, address), tracker.Login));
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_rate_limit_is_waited_out(string service)
    {
        using var tracker = Start(service);
        tracker.AtPage(2, (_, _) => Response.Page(429).With("Retry-After", 37));

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
        Assert.Equal([TimeSpan.FromSeconds(37)], Waits);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void One_server_error_is_tried_again(string service)
    {
        using var tracker = Start(service);
        tracker.AtPage(2, (_, _) => Response.Page(500));

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_cut_connection_is_tried_again(string service)
    {
        using var tracker = Start(service);
        tracker.AtPage(2, (_, response) => response with { IsCut = true });

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_page_that_keeps_failing_gives_no_forecast_and_no_file(string service)
    {
        using var tracker = Start(service);
        var pages = 0;
        tracker.Interfere = (request, response) =>
            tracker.IsPage(request) && ++pages > 1 ? Response.Page(500) : response;

        var refusal = Refusal(RequestFor(tracker) with { SavePath = Files["saved.csv"] }, tracker.Login);

        Assert.Contains("keeps failing with HTTP 500", refusal);
        Assert.Equal([1, 2, 4, 8], Waits.Select(wait => wait.TotalSeconds));
        Assert.Empty(Directory.GetFiles(Files.Folder));
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_redirect_on_the_same_host_is_followed(string service)
    {
        using var tracker = Start(service);
        tracker.AtPage(2, (request, _) => Response.Redirect(request.Target, 301));

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_redirect_to_another_host_is_refused(string service)
    {
        using var tracker = Start(service);
        using var other = new LoopbackServer(_ => Response.Json(new { }));
        tracker.AtPage(2, (request, _) => Response.Redirect(other.Origin + request.Target));

        Assert.Contains($"points to {other.Origin}, which is not the host that you named", Refusal(tracker));
        Assert.Empty(other.Requests);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void An_issue_that_is_deleted_meanwhile_hides_no_other(string service)
    {
        using var tracker = Start(service);
        tracker.AtPage(1, (_, response) =>
        {
            tracker.Issues.RemoveAt(4);
            return response;
        });

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void An_issue_that_is_reported_meanwhile_repeats_no_other(string service)
    {
        using var tracker = Start(service);
        tracker.AtPage(1, (_, response) =>
        {
            tracker.Issues.Add(new(455, tracker.Issues[^1].Created));
            return response;
        });

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_page_without_its_issues_gives_no_forecast(string service)
    {
        using var tracker = Start(service);
        var pages = 0;
        tracker.Interfere = (request, response) =>
            tracker.IsPage(request) && ++pages > 1
                ? response with
                {
                    Body =
                        response.Body[0] == '['
                            ? "[]"u8.ToArray()
                            : """{"issues":[],"value":[],"startAt":100,"total":450}"""u8.ToArray(),
                }
                : response;

        Assert.Matches("sent [0-9]+ of the 450 issues", Refusal(tracker));
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void Nothing_is_sent_but_to_read(string service)
    {
        using var tracker = Start(service);
        LogOf(tracker);

        Assert.All(tracker.Server.Requests.Where(request => request.Method != "GET"), request =>
            Assert.Matches("^POST .*/(wiql|approximate-count)$", $"{request.Method} {request.Path}")
        );
        Assert.DoesNotContain(tracker.Server.Requests, request => request.Target.Contains(FakeTracker.Token));
    }

    [Theory]
    [InlineData("GitHub", "label:bug")]
    [InlineData("GitLab", "labels=type::bug")]
    [InlineData("Jira Cloud", "issuetype = Bug")]
    [InlineData("Jira Data Center", "issuetype = Bug ORDER BY priority DESC")]
    [InlineData("Azure DevOps", "[System.WorkItemType] = 'Bug'")]
    public void A_query_narrows_the_download(string service, string query)
    {
        using var tracker = Start(service);

        Assert.Equal("Counted 308 of 360 rows", LogOf(tracker, query).Diagnostics.Rows.Tally);
    }

    [Theory]
    [InlineData("GitHub", "is:issue", 2300)]
    [InlineData("GitLab", null, 10_300)]
    [InlineData("Jira Data Center", null, 10_300)]
    [InlineData("Azure DevOps", null, 20_300)]
    public void A_list_is_read_past_the_cap(string service, string? query, int count)
    {
        using var tracker = Start(service);
        tracker.Issues = FakeIssue.History(count);

        Assert.Equal(count, LogOf(tracker, query).Diagnostics.Rows.Total);
    }
}
