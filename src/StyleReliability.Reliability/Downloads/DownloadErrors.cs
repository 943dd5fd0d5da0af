using System.Net;
using System.Security.Authentication;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Downloads;

/// <summary>Says what went wrong with a request, and what to do about it.</summary>
/// <param name="proxy">The one that requests go through, if any.</param>
internal sealed class DownloadErrors(
    TrackerApi api,
    TrackerAddress address,
    Secret secret,
    NetworkSettings network,
    Uri? proxy
)
{
    private const int MaxComplaintLength = 300;

    // Its address may hold a password.
    private string ProxyName => proxy is null ? "a proxy" : $"the proxy {proxy.Host}:{proxy.Port}";

    public InputException Describe(Reply reply) =>
        Error(
            reply switch
            {
                { IsRateLimited: true } => RateLimited(reply),
                { IsCutShort: true } => "the reply was cut off each time; check the network, and try again",
                { IsTransient: true } => $"the tracker keeps failing with {Answer(reply)}; try again later",
                { IsSuccess: true } =>
                    $"a web page came in place of JSON, as from a sign-on page; {secret.Advice}, and check that the API is not behind single sign-on",
                { Status: HttpStatusCode.Forbidden } when secret.IsSet =>
                    $"the tracker does not let this login read the project's issues, with {Answer(reply)}; {secret.Advice}",
                { Status: HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden } =>
                    $"the tracker {(secret.IsSet ? "refused the login" : "needs a login")}, with {Answer(reply)}; {secret.Advice}",
                { Status: HttpStatusCode.NotFound or HttpStatusCode.Gone } =>
                    $"{api.Title} has no such project there, or hides it; check the address, and for a private project {secret.Advice}",
                { Status: HttpStatusCode.ProxyAuthenticationRequired } => ProxyRefused,
                _ => $"the tracker refused the request with {Answer(reply)}; check the address and --query",
            }
        );

    public InputException Describe(Exception failure) =>
        Error(
            failure switch
            {
                OperationCanceledException =>
                    $"no whole reply came within {CountOf(network.Timeout.TotalSeconds, "second")}; check the network, and try again",
                HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } =>
                    $"a reply is over the limit of {network.MaxReplyBytes / InputFile.Megabyte} MB; check the address and --tracker",
                HttpRequestException { HttpRequestError: HttpRequestError.ProxyTunnelError } => ProxyRefused,
                HttpRequestException { InnerException: AuthenticationException cause } => Untrusted(cause),
                HttpRequestException
                {
                    HttpRequestError: HttpRequestError.NameResolutionError or HttpRequestError.ConnectionError
                } => Unreachable,
                _ => "the connection was cut each time; check the network, and try again",
            }
        );

    public InputException OtherHost(Uri target) =>
        Error(
            $"the tracker points to {target.Scheme}://{target.Authority}, which is not the host that you named, and is not followed; "
                + $"if the project has moved there, give that address, and if it is a sign-on page, {secret.Advice}"
        );

    public InputException TooManyRedirects() =>
        Error($"the tracker redirects in a circle, as a sign-on page may; {secret.Advice}");

    private string ProxyRefused =>
        $"{ProxyName} did not let the request through; give its login in HTTPS_PROXY, or add the tracker's host to NO_PROXY";

    private string Unreachable =>
        proxy is null
            ? "the host cannot be reached; check the address, and that the tracker runs"
                + (address.Origin.IsLoopback ? "" : ". If you need a proxy, set HTTPS_PROXY")
            : $"{ProxyName} cannot be reached; correct HTTPS_PROXY, or add the tracker's host to NO_PROXY";

    private static string Untrusted(AuthenticationException cause) =>
        cause.Message.Contains("certificate", StringComparison.OrdinalIgnoreCase)
            ? $"the host's certificate is not trusted ({cause.Message.TrimEnd('.')}); add its authority to this machine's store, or on Linux name it in SSL_CERT_FILE"
            : "no secure connection could be made; check that the port speaks https";

    private string RateLimited(Reply reply)
    {
        var until = reply.RequestedWait(network.Clock) is { TotalMinutes: >= 1 } wait
            ? $"in {CountOf(Math.Ceiling(wait.TotalMinutes), "minute")}"
            : "later";
        return $"the tracker's rate limit is reached; try again {until}"
            + (secret.IsSet ? "" : $", or for a higher limit {secret.Advice}");
    }

    private string Answer(Reply reply) =>
        secret.Hide(reply.Complaint) is [_, ..] complaint
            ? $"HTTP {(int)reply.Status} ({Truncate(complaint.TrimEnd('.'), MaxComplaintLength)})"
            : $"HTTP {(int)reply.Status}";

    private InputException Error(string problem) => address.Error(secret.Hide(problem));
}
