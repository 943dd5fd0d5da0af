namespace StyleReliability.Metrics.Configuration;

/// <summary>The score that a finding counts against.</summary>
internal enum Category
{
    Modularity,
    Structure,
    Readability,
}

internal static class CategoryNames
{
    /// <summary>In lower case, and "overall" for none.</summary>
    public static string Name(this Category? category) => category?.ToString().ToLowerInvariant() ?? "overall";
}
