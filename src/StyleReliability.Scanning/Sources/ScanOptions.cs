using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Scanning.Sources;

/// <summary>What the user asked of a scan, before any gate.</summary>
internal sealed record ScanOptions(Terminal Terminal)
{
    public Preset? Preset { get; init; }

    public IReadOnlyList<string> Symbols { get; init; } = [];

    public IReadOnlyList<string> Excludes { get; init; } = [];

    public bool ExcludesTests { get; init; }

    /// <inheritdoc cref="SettingsSource.OptedIn"/>
    public IReadOnlyList<string> OptedIn { get; init; } = [];

    /// <summary>Whether to keep what the search for copies needs of each file.</summary>
    public bool FindsCopies { get; init; }

    /// <summary>Whether to keep what is needed to lay a coverage report over each file.</summary>
    public bool MapsCoverage { get; init; }

    /// <summary>Whether to keep what tells two versions of a procedure apart.</summary>
    public bool HashesProcedures { get; init; }

    /// <inheritdoc cref="Settings.FollowsCode"/>
    public bool FollowsCode { get; init; }

    public Edition Edition { get; init; } = Edition.Current;

    /// <summary>The folder of the gate settings, from which their globs start.</summary>
    public string? SettingsFolder { get; init; }

    public bool Sees(Capability capability) => Edition.Has(capability);
}
