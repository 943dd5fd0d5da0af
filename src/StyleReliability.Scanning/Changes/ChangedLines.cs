using DiffPlex.Chunkers;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Changes;

/// <summary>The lines of each file that differ from its earlier version by more than indentation.</summary>
/// <param name="earlier">For each changed file's path, its earlier bytes, which are empty for a new one.</param>
internal sealed class ChangedLines(Dictionary<string, byte[]> earlier)
{
    private readonly Dictionary<string, Difference> differences = [];

    public HashSet<int> In(ScannedFile file) => Compare(file).Inserted;

    public int CountIn(ScannedFile file, (int First, int Last) lines) =>
        In(file) is { Count: > 0 } changed
            ? Enumerable.Range(lines.First, lines.Last - lines.First + 1).Count(changed.Contains)
            : 0;

    /// <summary>Whether a line has changed to a text that the file did not have, so that it was not just moved.</summary>
    public bool HasNewText(ScannedFile file, int line) => Compare(file).WithNewText.Contains(line);

    private static Difference Compare(Source before, Source now)
    {
        var (old, lines) = (TrimmedLines(before), TrimmedLines(now));
        var inserted = LineDiff.FindInserted(old, lines).FindAll(at => lines[at] != "");
        var oldTexts = old.ToHashSet();
        var withNewText = inserted.Where(at => !oldTexts.Contains(lines[at]));
        return new([.. inserted.Select(at => at + 1)], [.. withNewText.Select(at => at + 1)]);
    }

    private static string[] TrimmedLines(Source source)
    {
        var lines = LineChunker.Instance.Chunk(source.ReadText().ToString());
        return [.. lines.Select(line => line.Trim())];
    }

    private Difference Compare(ScannedFile file)
    {
        if (differences.TryGetValue(file.Path, out var known))
            return known;
        return differences[file.Path] = earlier.TryGetValue(file.Path, out var bytes)
            ? Compare(file.Source with { Content = bytes }, file.Source)
            : new([], []);
    }

    private sealed record Difference(HashSet<int> Inserted, HashSet<int> WithNewText);
}
