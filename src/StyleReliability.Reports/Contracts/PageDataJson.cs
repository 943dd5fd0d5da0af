using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Reports.Contracts;

/// <summary>The data of a page's code explorer. Its rows are arrays, for size; <c>places.js</c> describes them.</summary>
internal sealed record ExplorerJson(
    object[] Root,
    ExplorerLevelJson[] Levels,
    Severity[] Severities,
    IEnumerable<string> Messages,
    bool HasCoverage,
    ExplorerScaleJson Scale,
    IEnumerable<SourceMarksJson> Marks,
    IEnumerable<CopiedPlaceJson[]> Copies
);

/// <summary>What is shown beside a file's source, other than its findings.</summary>
/// <param name="Address">In the repository, with "{line}" and "{next}" for the numbers of a line and the next.</param>
internal sealed record SourceMarksJson(
    string Path,
    string? Address,
    IEnumerable<LineNoteJson> LowRatings,
    IEnumerable<int> Untested,
    IEnumerable<int> PartlyTested
);

internal sealed record LineNoteJson(int Line, string Text);

internal sealed record CopiedPlaceJson(string Path, int First, int Last);

/// <summary>The text of each file, by its path.</summary>
/// <param name="IsCompressed">Whether each text is in UTF-8, then gzip, then Base64.</param>
internal sealed record SourceCodeJson(bool IsCompressed, IEnumerable<string[]> Files);

internal sealed record ExplorerScaleJson(string Noun, double[] Bands);

internal sealed record ExplorerLevelJson(string Name, string[] Figures);

/// <summary>The data of a page's matrix of dependencies, in the rows that <c>matrix.js</c> describes.</summary>
internal sealed record MatrixJson(IEnumerable<object[]> Namespaces);
