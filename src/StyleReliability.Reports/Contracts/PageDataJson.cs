using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Reports.Contracts;

/// <summary>The data of a page's code explorer. Its rows are arrays, for size; <c>explorer.js</c> describes them.</summary>
internal sealed record ExplorerJson(
    object[] Root,
    ExplorerLevelJson[] Levels,
    Severity[] Severities,
    IEnumerable<string> Messages,
    bool HasCoverage,
    ExplorerScaleJson Scale
);

internal sealed record ExplorerScaleJson(string Noun, double[] Bands);

internal sealed record ExplorerLevelJson(string Name, string[] Figures);

/// <summary>The data of a page's matrix of dependencies, in the rows that <c>matrix.js</c> describes.</summary>
internal sealed record MatrixJson(IEnumerable<object[]> Namespaces);
