using DiffPlex;
using DiffPlex.Chunkers;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Changes;

/// <summary>The lines of each file that differ from its earlier version by more than indentation.</summary>
/// <param name="earlier">For each changed file's path, its earlier bytes, which are empty for a new one.</param>
internal sealed class ChangedLines(Dictionary<string, byte[]> earlier)
{
    private readonly Dictionary<string, HashSet<int>> known = [];

    public HashSet<int> In(ScannedFile file)
    {
        if (!known.TryGetValue(file.Path, out var lines))
            known[file.Path] = lines = earlier.TryGetValue(file.Path, out var bytes)
                ? Compare(file.Source with { Content = bytes }, file.Source)
                : [];

        return lines;
    }

    private static HashSet<int> Compare(Source before, Source now)
    {
        var difference = Differ.Instance.CreateDiffs(
            before.ReadText().ToString(),
            now.ReadText().ToString(),
            ignoreWhiteSpace: true,
            ignoreCase: false,
            LineChunker.Instance
        );
        var inserted = difference.DiffBlocks.SelectMany(block =>
            Enumerable.Range(block.InsertStartB, block.InsertCountB)
        );
        return
        [
            .. inserted
                .Where(index => !string.IsNullOrWhiteSpace(difference.PiecesNew[index]))
                .Select(index => index + 1),
        ];
    }
}
