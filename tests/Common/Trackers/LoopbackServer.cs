using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using System.Web;

namespace StyleReliability.Common;

internal sealed record Request(string Method, string Target, Dictionary<string, string> Headers, string Body)
{
    public string Path => Target.Split('?')[0];

    public NameValueCollection Query => HttpUtility.ParseQueryString(Target.Split('?').ElementAtOrDefault(1) ?? "");

    public int Number(string parameter, int usual) => int.TryParse(Query[parameter], out var number) ? number : usual;

    /// <summary>The same target with another value for one parameter.</summary>
    public string With(string parameter, object value)
    {
        var query = Query;
        query[parameter] = $"{value}";
        return $"{Path}?{query}";
    }
}

internal sealed record Response(int Status, byte[] Body, string Type = "application/json")
{
    public Dictionary<string, string> Headers { get; init; } = [];

    /// <summary>Whether the connection ends halfway through the body.</summary>
    public bool IsCut { get; init; }

    public static Response Json(object value, int status = 200) =>
        new(status, JsonSerializer.SerializeToUtf8Bytes(value));

    public static Response Page(int status = 200) =>
        new(status, "<html><body>Sign in</body></html>"u8.ToArray(), "text/html");

    public static Response Redirect(string location, int status = 302) => Page(status).With("Location", location);

    public Response With(string header, object value) =>
        value is null ? this : this with { Headers = new(Headers) { [header] = $"{value}" } };
}

/// <summary>An HTTP server on this machine that, unlike a real one, can be told to misbehave.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, port: 0);
    private readonly Func<Request, Response> answer;
    private readonly X509Certificate2 certificate;

    public LoopbackServer(Func<Request, Response> answer, X509Certificate2 certificate = null)
    {
        this.answer = answer;
        this.certificate = certificate;
        listener.Start();
        Origin = $"{(certificate is null ? "http" : "https")}://{listener.LocalEndpoint}";
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public string Origin { get; }

    public ConcurrentQueue<Request> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private static Request Read(Stream stream)
    {
        var reader = new StreamReader(stream, Encoding.Latin1);
        var start = (reader.ReadLine() ?? throw new EndOfStreamException()).Split(' ');
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while (reader.ReadLine()?.Split(": ", 2) is [var name, var value])
            headers[name] = value;
        var body = new char[int.TryParse(headers.GetValueOrDefault("Content-Length"), out var length) ? length : 0];
        if (body.Length > 0)
            reader.ReadBlock(body);
        return new(start[0], start[1], headers, new(body));
    }

    private static void Write(Stream stream, Response response)
    {
        string[] lines =
        [
            $"HTTP/1.1 {response.Status} {(HttpStatusCode)response.Status}",
            $"Content-Type: {response.Type}",
            $"Content-Length: {response.Body.Length}",
            "Connection: close",
            .. response.Headers.Select(header => $"{header.Key}: {header.Value}"),
        ];
        stream.Write(Encoding.ASCII.GetBytes(string.Join("\r\n", lines) + "\r\n\r\n"));
        stream.Write(response.Body, 0, response.IsCut ? response.Body.Length / 2 : response.Body.Length);
    }

    private void Serve()
    {
        try
        {
            while (true)
                Serve(listener.AcceptTcpClient());
        }
        catch (Exception error) when (error is SocketException or InvalidOperationException)
        {
            // The listener was closed.
        }
    }

    private void Serve(TcpClient client)
    {
        client.NoDelay = true;
        using (client)
        using (Stream stream = certificate is null ? client.GetStream() : new SslStream(client.GetStream()))
        {
            try
            {
                (stream as SslStream)?.AuthenticateAsServer(certificate);
                var request = Read(stream);
                Requests.Enqueue(request);
                Write(stream, answer(request));
            }
            catch (Exception error) when (error is IOException or AuthenticationException)
            {
                // The client gave up.
            }
        }
    }
}
