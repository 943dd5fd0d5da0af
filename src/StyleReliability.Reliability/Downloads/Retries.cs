using System.Security.Authentication;
using Polly;
using Polly.Retry;
using StyleReliability.Input;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Downloads;

/// <summary>Repeats a request that may succeed later, and waits as long as the tracker asks.</summary>
internal sealed class Retries
{
    private static readonly TimeSpan MinAnnouncedWait = TimeSpan.FromSeconds(5);

    private readonly NetworkSettings network;
    private readonly Terminal terminal;
    private readonly ResiliencePipeline<Reply> pipeline;
    private Reply? lastReply;

    public Retries(NetworkSettings network, Terminal terminal)
    {
        this.network = network;
        this.terminal = terminal;
        var options = new RetryStrategyOptions<Reply>
        {
            MaxRetryAttempts = network.MaxRetries,
            Delay = network.FirstDelay,
            BackoffType = DelayBackoffType.Exponential,
            ShouldHandle = attempt => new(MaySucceedLater(attempt.Outcome, attempt.AttemptNumber)),
            DelayGenerator = attempt => new(attempt.Outcome.Result?.RequestedWait(network.Clock)),
            OnRetry = retry =>
            {
                Announce(retry.RetryDelay);
                return ValueTask.CompletedTask;
            },
        };
        pipeline = new ResiliencePipelineBuilder<Reply> { TimeProvider = network.Clock }
            .AddRetry(options)
            .Build();
    }

    /// <summary>The first reply that is final, or the last of those that were not.</summary>
    public Reply Run(Func<Reply> send)
    {
        if (lastReply is { IsSuccess: true } && lastReply.RequestedWait(network.Clock) is { } wait)
        {
            wait = wait < network.MaxWait ? wait : network.MaxWait;
            Announce(wait);
            Task.Delay(wait, network.Clock).Wait();
        }

        return lastReply = pipeline.Execute(send);
    }

    // A host that has never answered is more likely mistyped than down.
    private bool MaySucceedLater(Outcome<Reply> outcome, int retriesSoFar) =>
        outcome.Exception switch
        {
            null => outcome.Result!.IsTransient && !(outcome.Result.RequestedWait(network.Clock) > network.MaxWait),
            OperationCanceledException => retriesSoFar == 0,
            HttpRequestException { InnerException: AuthenticationException } => false,
            HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } => false,
            HttpRequestException
            {
                HttpRequestError: HttpRequestError.NameResolutionError
                    or HttpRequestError.ConnectionError
                    or HttpRequestError.ProxyTunnelError,
            } => lastReply is not null,
            var other => TrackerClient.IsNetworkFailure(other),
        };

    private void Announce(TimeSpan wait)
    {
        if (wait >= MinAnnouncedWait)
            terminal.WriteNote($"Waiting {CountOf(Math.Ceiling(wait.TotalSeconds), "second")} for the tracker.");
    }
}
