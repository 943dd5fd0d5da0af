namespace StyleReliability.Metrics.Syntax;

/// <summary>The highest that a figure gets in a procedure, and the first line where it does, counted from 1.</summary>
internal readonly record struct Peak(int Value, int Line)
{
    public static Peak Max(Peak first, Peak second) => second.Value > first.Value ? second : first;
}
