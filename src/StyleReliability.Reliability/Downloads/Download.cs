using StyleReliability.Input;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Downloads;

/// <summary>What the user asked to be read from a tracker.</summary>
internal sealed record DownloadRequest(TrackerAddress Address)
{
    /// <summary><see langword="null"/> to tell it by the host.</summary>
    public string? Tracker { get; init; }

    public string? Query { get; init; }

    /// <summary>The file in which to keep what was read.</summary>
    public string? SavePath { get; init; }

    public NetworkSettings Network { get; init; } = new();
}

/// <summary>A project's address in; all of its issues as a CSV export, or an error, out.</summary>
internal static class Download
{
    private const int MaxAttempts = 2;

    public static IReadOnlyList<TrackerApi> Apis { get; } =
    [new GitHubApi(), new GitLabApi(), new JiraApi(), new AzureDevOpsApi(), new RedmineApi()];

    public static MemoryStream Run(DownloadRequest request, Terminal terminal)
    {
        var api = ApiOf(request);
        using var client = new TrackerClient(api, request.Address, request.Network, terminal);
        var issues = ReadWhole(api, client, request.Query, terminal);
        terminal.EndProgress();
        if (issues.Count == 0)
            throw request.Address.Error(
                request.Query is null
                    ? $"the project shows no issues; if it has some, {client.Secret.Advice}"
                    : "no issue matches --query; check it"
            );

        var export = new MemoryStream();
        issues.WriteCsv(export, DateOnly.FromDateTime(request.Network.Clock.GetUtcNow().UtcDateTime), request.Query);
        if (request.SavePath is { } path)
            AtomicFile.Write(path, export.WriteTo);
        export.Position = 0;
        return export;
    }

    private static TrackerApi ApiOf(DownloadRequest request) =>
        Apis.FirstOrDefault(api =>
            request.Tracker is { } name ? api.Name == name : api.IsHostedAt(request.Address.Host)
        )
        ?? throw request.Address.Error(
            $"the host does not show which tracker this is; add --tracker {Join([.. Apis.Select(api => api.Name)], "or")}"
        );

    private static DownloadedIssues ReadWhole(TrackerApi api, TrackerClient client, string? query, Terminal terminal)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                var issues = new DownloadedIssues(client.Secret, terminal);
                api.Read(client, query, issues);
                return issues;
            }
            catch (IncompleteListException shortfall) when (attempt == MaxAttempts)
            {
                throw client.Address.Error(
                    $"{shortfall.Message}, and a part of the defects gives no forecast; try again later"
                );
            }
            catch (IncompleteListException)
            {
                // Issues may have been moved or deleted meanwhile.
            }
            catch (UnexpectedReplyException)
            {
                throw client.Address.Error(
                    $"the reply is not what the API of {api.Title} gives; check the address and --tracker"
                );
            }
        }
    }
}
