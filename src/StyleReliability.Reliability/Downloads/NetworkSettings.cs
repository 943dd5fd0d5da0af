using System.Net;
using StyleReliability.Input.Files;

namespace StyleReliability.Reliability.Downloads;

/// <summary>How long to wait for a tracker, and how much to take from it.</summary>
internal sealed record NetworkSettings
{
    /// <summary>For one request, up to the end of its reply.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The wait before the first retry. Each further one is twice as long.</summary>
    public TimeSpan FirstDelay { get; init; } = TimeSpan.FromSeconds(1);

    public int MaxRetries { get; init; } = 4;

    /// <summary>The longest wait for a rate limit to end.</summary>
    public TimeSpan MaxWait { get; init; } = TimeSpan.FromMinutes(15);

    /// <summary>After it is unpacked.</summary>
    public long MaxReplyBytes { get; init; } = 32 * InputFile.Megabyte;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary><see langword="null"/> for the system's, which HTTPS_PROXY and NO_PROXY set.</summary>
    public IWebProxy? Proxy { get; init; }
}
