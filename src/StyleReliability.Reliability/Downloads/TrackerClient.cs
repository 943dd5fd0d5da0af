using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using StyleReliability.Input;

namespace StyleReliability.Reliability.Downloads;

/// <summary>Asks one host for JSON. Every request passes one check of its address, so the token goes nowhere else.</summary>
internal sealed class TrackerClient : IDisposable
{
    private const int MaxRedirects = 5;

    private readonly Uri origin;
    private readonly HttpClient http;
    private readonly Retries retries;
    private readonly DownloadErrors errors;

    public TrackerClient(TrackerApi api, TrackerAddress address, NetworkSettings network, Terminal terminal)
    {
        Address = address;
        Secret = new(terminal.Token, api);
        origin = api.OriginOf(address);

        // A proxy would see a request to this machine in plain text.
        var proxy = network.Proxy ?? HttpClient.DefaultProxy;
        var usesProxy = !origin.IsLoopback && !proxy.IsBypassed(origin);
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            UseCookies = false,
            UseProxy = usesProxy,
            Proxy = proxy,
        };
        http = new(handler) { Timeout = network.Timeout, MaxResponseContentBufferSize = network.MaxReplyBytes };
        retries = new(network, terminal);
        errors = new(api, address, Secret, network, usesProxy ? proxy.GetProxy(origin) : null);
    }

    public TrackerAddress Address { get; }

    public Secret Secret { get; }

    public static bool IsNetworkFailure(Exception error) =>
        error is HttpRequestException or IOException or InvalidDataException or OperationCanceledException;

    /// <param name="target">A path on the host, or a link that it gave.</param>
    public Reply Get(string target) => Require(Ask(target));

    public string GetText(string target) =>
        Ask(target) is var reply && reply.IsSuccess ? reply.Text : throw Describe(reply);

    /// <summary>For a search that is too long for an address. It changes nothing.</summary>
    public Reply Search(string target, JsonObject search) => Require(Ask(target, search));

    /// <summary>The reply, even if it is a refusal.</summary>
    public Reply Ask(string target, JsonObject? search = null)
    {
        var next = Uri.TryCreate(origin, target, out var address) ? address : throw new UnexpectedReplyException();
        for (var redirects = 0; redirects <= MaxRedirects; redirects++)
        {
            var reply = SendWithRetries(next, search);
            if (reply.Location is null)
                return reply;
            next = reply.Location;
            search = reply.Status is HttpStatusCode.TemporaryRedirect or HttpStatusCode.PermanentRedirect
                ? search
                : null;
        }

        throw errors.TooManyRedirects();
    }

    public Reply Require(Reply reply) => reply is { IsSuccess: true, IsJson: true } ? reply : throw Describe(reply);

    public InputException Describe(Reply reply) => errors.Describe(reply);

    public void Dispose() => http.Dispose();

    private Reply SendWithRetries(Uri target, JsonObject? search)
    {
        if ((target.Scheme, target.IdnHost, target.Port) != (origin.Scheme, origin.IdnHost, origin.Port))
            throw errors.OtherHost(target);
        try
        {
            return retries.Run(() => Send(target, search));
        }
        catch (Exception failure) when (IsNetworkFailure(failure))
        {
            throw errors.Describe(failure);
        }
    }

    private Reply Send(Uri target, JsonObject? search)
    {
        using var request = new HttpRequestMessage(search is null ? HttpMethod.Get : HttpMethod.Post, target);
        request.Headers.Accept.Add(new("application/json"));
        request.Headers.UserAgent.Add(new("stylerel", productVersion: null));
        if (Secret.Header is var (name, value))
            request.Headers.TryAddWithoutValidation(name, value);
        if (search is not null)
            request.Content = new StringContent(search.ToJsonString(), Encoding.UTF8, "application/json");
        using var response = http.Send(request);
        return new(target, response);
    }
}
