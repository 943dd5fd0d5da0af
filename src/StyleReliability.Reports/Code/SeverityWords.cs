using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Reports.Code;

/// <summary>What a CI format calls each severity.</summary>
internal sealed record SeverityWords(string Error, string Warning, string Suggestion)
{
    public static readonly SeverityWords Sarif = new("error", "warning", "note");
    public static readonly SeverityWords GitHub = new("error", "warning", "notice");
    public static readonly SeverityWords GitLab = new("critical", "major", "minor");

    /// <summary>Azure has no level below warning.</summary>
    public static readonly SeverityWords Azure = new("error", "warning", "warning");

    public string this[Severity severity] =>
        severity switch
        {
            Severity.Error => Error,
            Severity.Warning => Warning,
            _ => Suggestion,
        };
}
