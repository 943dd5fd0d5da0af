namespace StyleReliability.Metrics.Configuration;

/// <summary>A file's configuration as its host, the compiler or the command line, has gathered it.</summary>
/// <param name="Values">The <c>.editorconfig</c> and global values, with lower-case keys.</param>
/// <param name="SeverityOf">
/// What <c>NoWarn</c> or <c>dotnet_diagnostic.ID.severity</c> says of a rule, if anything.
/// </param>
internal sealed record SettingsSource(
    IReadOnlyDictionary<string, string> Values,
    Func<string, ReportDiagnostic?> SeverityOf
)
{
    public static readonly SettingsSource Empty = new(new Dictionary<string, string>(), _ => null);

    /// <summary>
    /// The MSBuild property <c>StyleReliabilityPreset</c>. A <c>stylerel.preset</c> value overrides it.
    /// </summary>
    public string? ProjectPreset { get; init; }

    /// <summary>A preset chosen on the command line, which overrides all others.</summary>
    public Preset? ForcedPreset { get; init; }

    /// <summary>The ids of the opt-in rules that the gate's settings turn on.</summary>
    public IReadOnlyList<string> OptedIn { get; init; } = [];

    /// <summary>Whether the build turns a rule's warnings into errors.</summary>
    public Func<string, bool> IsWarningAnError { get; init; } = _ => false;

    /// <inheritdoc cref="Settings.FollowsCode"/>
    public bool FollowsCode { get; init; }

    public Edition Edition { get; init; } = Edition.Current;

    /// <summary>
    /// The value without its surrounding space; <see langword="null"/> when it is absent, empty or <c>unset</c>.
    /// </summary>
    public string? this[string key] =>
        Values.TryGetValue(key, out var value)
        && value.Trim() is { Length: > 0 } text
        && !text.Equals("unset", StringComparison.OrdinalIgnoreCase)
            ? text
            : null;
}
