using System.Text.Json.Serialization;

namespace StyleReliability.Reports.Contracts;

/// <summary>The parts of SARIF 2.1.0 that we write, under the standard's names.</summary>
internal sealed record SarifJson(
    [property: JsonPropertyName("$schema")] string Schema,
    string Version,
    SarifRun[] Runs
);

internal sealed record SarifRun(
    SarifTool Tool,
    SarifInvocation[] Invocations,
    string ColumnKind,
    IEnumerable<SarifResult> Results,
    SarifScores Properties
);

internal sealed record SarifTool(SarifDriver Driver);

internal sealed record SarifDriver(string Name, string Version, IEnumerable<SarifRule> Rules);

internal sealed record SarifRule(
    string Id,
    SarifMessage ShortDescription,
    SarifMessage FullDescription,
    SarifHelp Help,
    SarifConfiguration DefaultConfiguration,
    SarifTags Properties
);

internal sealed record SarifMessage(string Text);

internal sealed record SarifHelp(string Text, string Markdown);

internal sealed record SarifConfiguration(string Level);

internal sealed record SarifTags(string[] Tags);

internal sealed record SarifInvocation(
    bool ExecutionSuccessful,
    IEnumerable<SarifNotification> ToolExecutionNotifications
);

internal sealed record SarifNotification(SarifMessage Message);

internal sealed record SarifResult(
    string RuleId,
    int RuleIndex,
    string Level,
    SarifMessage Message,
    SarifLocation[] Locations,
    SarifFingerprints PartialFingerprints
);

internal sealed record SarifLocation(SarifPhysicalLocation PhysicalLocation);

internal sealed record SarifPhysicalLocation(SarifArtifactLocation ArtifactLocation, SarifRegion Region);

internal sealed record SarifArtifactLocation(string Uri, string UriBaseId);

internal sealed record SarifRegion(int StartLine, int StartColumn, int EndLine, int EndColumn);

/// <summary>GitHub's uploader works out <c>primaryLocationLineHash</c> itself, and warns of any other value.</summary>
internal sealed record SarifFingerprints([property: JsonPropertyName("stylerel/v1")] string Fingerprint);

internal sealed record SarifScores(
    RatingsJson Ratings,
    ScoresJson Scores,
    ScoresJson ProductScores,
    ScoresJson TestScores
);
