namespace StyleReliability.Metrics.Configuration;

/// <summary>The score that a finding counts against.</summary>
internal enum Category
{
    Modularity,
    Structure,
    Readability,
}
