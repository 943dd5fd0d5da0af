using System.CommandLine;
using StyleReliability.Reports.Code;

namespace StyleReliability.Cli.Options;

/// <summary>Whether a report shows ratings or scores.</summary>
internal sealed class ScaleFlag
{
    public Option<bool> Option { get; } =
        Declare.Switch("--scores", "Show the scores from 0 to 100, which count findings, in place of the ratings");

    public CodeScale Read(ParseResult parsed) => parsed.GetValue(Option) ? CodeScale.Scores : CodeScale.Ratings;
}
