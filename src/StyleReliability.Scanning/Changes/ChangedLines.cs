using DiffPlex;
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
        var diff = Differ.Instance.CreateDiffs(
            before.ReadText().ToString(),
            now.ReadText().ToString(),
            ignoreWhiteSpace: true,
            ignoreCase: false,
            LineChunker.Instance
        );
        string TextOf(int line) => diff.PiecesNew[line - 1].Trim();
        var inserted = diff
            .DiffBlocks.SelectMany(block => Enumerable.Range(block.InsertStartB + 1, block.InsertCountB))
            .Where(line => TextOf(line) != "")
            .ToHashSet();
        var oldTexts = diff.PiecesOld.Select(text => text.Trim()).ToHashSet();
        return new(inserted, [.. inserted.Where(line => !oldTexts.Contains(TextOf(line)))]);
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
