namespace StyleReliability.Reports;

/// <summary>A link within a page, which opens a file's source at a line. <c>source.js</c> reads its address.</summary>
/// <param name="EndOfCopy">Where a copy starts at the line, its last line. It then opens beside its twin.</param>
internal sealed record SourceLink(string Path, int Line, int? EndOfCopy = null)
{
    public string Label => $"{Path}:{Line}";

    public string Address =>
        $"#file={Uri.EscapeDataString(Path)}&line={Line}{(EndOfCopy is { } last ? $"&copy={last}" : "")}";
}
