using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using StyleReliability.Reliability.Downloads;

namespace StyleReliability.Reliability.Tests.Downloads;

public class TrackerClientTests : DownloadTestBase
{
    [Fact]
    public void A_next_page_on_another_host_is_refused()
    {
        using var tracker = new FakeGitHub();
        using var other = new LoopbackServer(_ => Response.Json(new { }));
        tracker.AtPage(1, (_, response) => response.With("Link", $"<{other.Origin}/more>; rel=\"next\""));

        Assert.Contains("not the host that you named", Refusal(tracker));
        Assert.Empty(other.Requests);
    }

    [Fact]
    public void A_next_page_that_leads_back_is_refused()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (_, response) => response.With("Link", "</api/v3/repos/acme/shop/issues>; rel=\"next\"");

        Assert.Contains("pages do not move on", Refusal(tracker));
    }

    [Fact]
    public void Redirects_in_a_circle_are_refused()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (_, _) => Response.Redirect("/login");

        Assert.Contains("redirects in a circle", Refusal(tracker));
    }

    [Fact]
    public void A_sign_on_page_in_place_of_JSON_is_named()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (_, _) => Response.Page(203);

        Assert.Contains("a web page came in place of JSON", Refusal(tracker));
    }

    [Fact]
    public void JSON_of_another_shape_is_named()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (_, _) => Response.Json(new { hello = 1 });

        Assert.Contains("not what the API of GitHub gives", Refusal(tracker));
    }

    [Fact]
    public void JSON_that_is_cut_short_is_tried_again()
    {
        using var tracker = new FakeGitHub();
        tracker.AtPage(2, (_, response) => response with { Body = response.Body[..50] });

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
    }

    [Fact]
    public void A_connection_that_is_always_cut_is_named()
    {
        using var tracker = new FakeGitHub();
        tracker.Interfere = (_, response) => response with { IsCut = true };

        Assert.Contains("the connection was cut each time", Refusal(tracker));
    }

    [Fact]
    public void A_spent_allowance_is_waited_out_until_its_reset()
    {
        using var tracker = new FakeGitHub();
        var reset = Network.Clock.GetUtcNow().ToUnixTimeSeconds() + 90;
        tracker.AtPage(2, (_, _) =>
            Response.Page(403).With("X-RateLimit-Remaining", 0).With("X-RateLimit-Reset", reset)
        );

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
        Assert.Equal([TimeSpan.FromSeconds(91)], Waits);
    }

    [Fact]
    public void A_secondary_limit_without_a_time_is_waited_out_for_a_minute()
    {
        using var tracker = new FakeGitHub();
        tracker.AtPage(2, (_, _) => Response.Json(new { message = "You have exceeded a secondary rate limit." }, 403));

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
        Assert.Equal([TimeSpan.FromMinutes(1)], Waits);
    }

    [Fact]
    public void A_wait_may_be_given_as_a_date()
    {
        using var tracker = new FakeGitHub();
        tracker.AtPage(2, (_, _) => Response.Page(503).With("Retry-After", "Mon, 01 Jun 2026 12:00:20 GMT"));

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
        Assert.Equal([TimeSpan.FromSeconds(20)], Waits);
    }

    [Fact]
    public void A_good_reply_may_ask_for_a_wait_too()
    {
        using var tracker = new FakeGitHub();
        tracker.AtPage(2, (_, response) => response.With("Retry-After", 3));

        Assert.Equal(Defects, LogOf(tracker).Failures.Failures);
        Assert.Equal([TimeSpan.FromSeconds(3)], Waits);
    }

    [Fact]
    public void A_long_wait_is_refused_with_its_length()
    {
        using var tracker = new FakeGitHub();
        tracker.IsPublic = true;
        tracker.AtPage(2, (_, _) => Response.Page(429).With("Retry-After", 3000));

        Assert.Contains(
            "try again in 50 minutes, or for a higher limit set STYLEREL_TOKEN",
            Refusal(RequestFor(tracker), token: null)
        );
        Assert.Empty(Waits);
    }

    [Fact]
    public void A_server_that_does_not_answer_times_out()
    {
        using var tracker = new FakeGitHub();
        var ended = new TaskCompletionSource();
        tracker.Interfere = (_, response) => ended.Task.Wait(TimeSpan.FromMinutes(1)) ? response : Response.Page(500);
        var request = RequestFor(tracker) with { Network = Network with { Timeout = TimeSpan.FromSeconds(0.1) } };

        var refusal = Refusal(request, tracker.Login);
        ended.SetResult();

        Assert.Contains("no whole reply came within 0.1 seconds", refusal);
    }

    [Fact]
    public void A_reply_is_limited_after_it_is_unpacked()
    {
        using var tracker = new FakeGitHub();
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            zip.Write(new byte[33 << 20]);
        tracker.Interfere = (_, _) => new Response(200, packed.ToArray()).With("Content-Encoding", "gzip");

        Assert.Contains("a reply is over the limit of 32 MB", Refusal(tracker));
        Assert.Single(tracker.Server.Requests);
    }

    [Fact]
    public void The_reason_for_refusing_a_query_is_passed_on()
    {
        using var tracker = new FakeGitHub();
        tracker.AtPage(1, (_, _) =>
            Response.Json(
                new { message = "Validation Failed", errors = new[] { new { message = "No such user." } } },
                422
            )
        );

        Assert.Contains(
            "HTTP 422 (Validation Failed: No such user); check the address and --query",
            Refusal(tracker, "author:x")
        );
    }

    [Fact]
    public void A_host_that_is_not_there_is_not_tried_again()
    {
        var tracker = new FakeGitHub();
        tracker.Dispose();

        Assert.Contains("the host cannot be reached", Refusal(tracker));
        Assert.Empty(Waits);
    }

    [Fact]
    public void A_certificate_that_is_not_trusted_is_named()
    {
        using var key = ECDsa.Create();
        var now = DateTimeOffset.UtcNow;
        using var made = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256).CreateSelfSigned(
            now.AddDays(-1),
            now.AddDays(1)
        );
        using var certificate = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
        using var server = new LoopbackServer(_ => Response.Json(new { }), certificate);

        Assert.Contains(
            "certificate is not trusted",
            Refusal(RequestAt($"{server.Origin}/acme/shop"), FakeTracker.Token)
        );
        Assert.Empty(server.Requests);
    }

    [Fact]
    public void A_proxy_that_refuses_is_named_without_its_password_and_sees_no_token()
    {
        using var proxy = new LoopbackServer(_ => Response.Page(407));
        var through = Network with { Proxy = new WebProxy(proxy.Origin.Replace("//", "//user:hunter2@")) };

        var refusal = Refusal(
            RequestAt("https://tracker.invalid/acme/shop") with
            {
                Network = through,
            },
            FakeTracker.Token
        );

        Assert.Contains($"the proxy {new Uri(proxy.Origin).Authority} did not let the request through", refusal);
        Assert.DoesNotContain("hunter2", refusal);
        Assert.DoesNotContain(proxy.Requests, request => request.Headers.ContainsKey("Authorization"));
    }

    [Fact]
    public void A_tracker_on_this_machine_is_never_asked_through_a_proxy()
    {
        using var tracker = new FakeGitHub();
        using var proxy = new LoopbackServer(_ => Response.Page(502));

        LogOf(
            RequestFor(tracker) with
            {
                Network = Network with { Proxy = new WebProxy(proxy.Origin) },
            },
            tracker.Login
        );

        Assert.Empty(proxy.Requests);
    }

    [Theory]
    [InlineData("https://github.com/acme/shop", "api.github.com:443")]
    [InlineData("https://acme.ghe.com/acme/shop", "api.acme.ghe.com:443")]
    [InlineData("https://gitlab.com/acme/shop", "gitlab.com:443")]
    [InlineData("https://acme.atlassian.net/browse/SHOP", "acme.atlassian.net:443")]
    [InlineData("https://dev.azure.com/acme/shop", "dev.azure.com:443")]
    [InlineData("https://acme.visualstudio.com/shop", "acme.visualstudio.com:443")]
    public void A_well_known_host_needs_no_tracker(string address, string asked)
    {
        var parsed = TrackerAddress.Parse(address);

        var api = Assert.Single(Download.Apis, api => api.IsHostedAt(parsed.Host));

        Assert.Equal(asked, $"{api.OriginOf(parsed).Host}:{api.OriginOf(parsed).Port}");
    }

    private DownloadRequest RequestAt(string address) =>
        new(TrackerAddress.Parse(address)) { Tracker = "github", Network = Network };
}
