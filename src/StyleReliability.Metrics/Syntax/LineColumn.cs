namespace StyleReliability.Metrics.Syntax;

/// <summary>A line and a column, both counted from 1.</summary>
internal readonly record struct LineColumn(int Line, int Column);
