namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>
/// The statements of one module in the XML of Microsoft's collector. They name their files by numbers, which the module
/// explains only afterwards.
/// </summary>
internal sealed class MicrosoftRanges
{
    private readonly Dictionary<string, List<Statement>> bySource = [];

    public void Add(string sourceId, int firstLine, int lastLine, bool isHit)
    {
        bySource.TryAdd(sourceId, []);
        bySource[sourceId].Add(new(firstLine, lastLine, isHit));
    }

    public void Clear() => bySource.Clear();

    /// <summary>
    /// A statement spans the lambdas in it, which may never have run. So a line goes by the statements that start on
    /// it, or else by the innermost one around it.
    /// </summary>
    public void MoveTo(string sourceId, Hits file)
    {
        if (!bySource.Remove(sourceId, out var statements))
            return;

        var lines = new Dictionary<int, bool>();
        foreach (var starting in statements.GroupBy(statement => statement.FirstLine).OrderBy(same => same.Key))
        {
            var isHit = starting.Any(statement => statement.IsHit);
            var lastLine = starting.Max(statement => statement.LastLine);
            for (var line = starting.Key; line <= lastLine; line++)
                lines[line] = isHit;
        }

        foreach (var (line, isHit) in lines)
            file.AddLine(line, isHit);
    }

    private readonly record struct Statement(int FirstLine, int LastLine, bool IsHit);
}
