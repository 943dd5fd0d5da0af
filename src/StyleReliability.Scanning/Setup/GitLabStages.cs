using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace StyleReliability.Scanning.Setup;

/// <summary>Finds a stage for the gate in a team's own pipeline. GitLab rejects a job whose stage is not among its stages.</summary>
internal static class GitLabStages
{
    /// <summary>One of the stages that a pipeline has where it lists none.</summary>
    public const string Test = "test";

    /// <summary>Every pipeline has it, but does not run for its jobs alone. So it is the last resort.</summary>
    private const string Pre = ".pre";

    private const int MaxNesting = 10;

    /// <summary>The stage "test" if there is one, or else the first. Where the file does not tell, ".pre".</summary>
    public static string Choose(string yaml)
    {
        if (TryRead(yaml) is not { } pipeline)
            return Pre;
        if (!pipeline.Children.TryGetValue("stages", out var stages))
            return TakesKeysFromElsewhere(pipeline) ? Pre : Test;

        var names = Flatten(stages).Where(IsOwnStage).ToList();
        return names.Contains(Test) ? Test : names.FirstOrDefault(Pre);
    }

    // A header with "spec" may come first, as a document of its own.
    private static YamlMappingNode? TryRead(string yaml)
    {
        try
        {
            var stream = new YamlStream();
            stream.Load(new StringReader(yaml));
            return stream.Select(document => document.RootNode).OfType<YamlMappingNode>().LastOrDefault([]);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private static bool TakesKeysFromElsewhere(YamlMappingNode pipeline) =>
        pipeline.Children.ContainsKey("include") || pipeline.Children.ContainsKey("<<");

    // A list with a tag, as in "!reference [.setup, stages]", holds a path and no stages.
    private static IEnumerable<string> Flatten(YamlNode node, int depth = 0) =>
        node switch
        {
            YamlScalarNode { Value: { } name } => [name],
            YamlSequenceNode { Tag.IsEmpty: true } list when depth < MaxNesting => list.SelectMany(item =>
                Flatten(item, depth + 1)
            ),
            _ => [],
        };

    // Any other name may be an input that GitLab fills in, or need escapes.
    private static bool IsOwnStage(string name) =>
        name is not ("" or Pre or ".post")
        && name.All(letter => char.IsLetterOrDigit(letter) || "-_.:/& ".Contains(letter, StringComparison.Ordinal));
}
