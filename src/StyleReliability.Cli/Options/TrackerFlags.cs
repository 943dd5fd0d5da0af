using System.CommandLine;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Reliability.Downloads;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Cli.Options;

/// <summary>The options for reading a tracker. No settings file has them, so a repository cannot say where a token goes.</summary>
internal sealed class TrackerFlags
{
    private static readonly string[] Names = [.. Download.Apis.Select(api => api.Name)];

    private readonly Option<string> tracker = Declare.Choice(
        "--tracker NAME",
        $"{Join(Names, "or")}, where the address does not show it. A login is read from {Terminal.TokenVariable}",
        Names
    );
    private readonly Option<string> query = Declare.Text(
        "--query TEXT",
        "Download only these issues, in the tracker's own language"
    );

    public Option<string> Save { get; } =
        Declare.One("--save FILE", "Keep the downloaded issues as a CSV that gives the same forecast", value =>
            Paths.HasExtension(value.Text, ".csv")
                ? value.Text
                : throw value.Invalid(Quote(value.Text), "give a name that ends in .csv")
        );

    public Option[] All => [tracker, query, Save];

    /// <summary><see langword="null"/> where the logs are files.</summary>
    public DownloadRequest? Read(ParseResult parsed, string[] logs)
    {
        if (!Array.Exists(logs, TrackerAddress.IsAddress))
        {
            return Array.Find(All, option => parsed.GetResult(option) is not null) is { } stray
                ? throw new InputException(
                    $"{stray.Name} needs a tracker's address, which starts with https://; give one, or leave it out"
                )
                : null;
        }

        if (logs is not [var address])
            throw new InputException(
                $"a tracker's address must be the only log; keep its issues with {Save.Name} FILE, and then pass the files"
            );
        return new(TrackerAddress.Parse(address))
        {
            Tracker = parsed.GetValue(tracker),
            Query = parsed.GetValue(query),
            SavePath = parsed.GetValue(Save),
        };
    }
}
