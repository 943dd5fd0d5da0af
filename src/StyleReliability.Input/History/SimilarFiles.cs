using StyleReliability.Input.Files;

namespace StyleReliability.Input.History;

/// <summary>Finds the renames that git does not, by the lines that two files share. Each line is looked up, so many files are quick.</summary>
internal sealed class SimilarFiles
{
    private const double MinSharedLines = 0.5;

    // A line that many deleted files have says nothing of a rename.
    private const int MaxFilesSharingLine = 20;

    private readonly List<HashSet<string>> deleted;
    private readonly ILookup<string, int> holders;
    private readonly HashSet<int> taken = [];

    public SimilarFiles(IEnumerable<byte[]> deletedFiles)
    {
        deleted = [.. deletedFiles.Select(LinesOf)];
        holders = deleted
            .SelectMany((lines, i) => lines.Select(line => (line, i)))
            .ToLookup(pair => pair.line, pair => pair.i);
    }

    /// <summary>The places of the deleted files that have a new name.</summary>
    public IReadOnlySet<int> Taken => taken;

    /// <summary>The place of the deleted file that a new one was, if any. Each is given once.</summary>
    public int? TakeOriginOf(byte[] added)
    {
        var lines = LinesOf(added);
        var candidates = lines
            .Where(line => holders[line].Count() <= MaxFilesSharingLine)
            .SelectMany(line => holders[line])
            .Distinct()
            .Where(other => !taken.Contains(other));
        double Likeness(int other) =>
            (double)lines.Count(deleted[other].Contains) / Math.Max(lines.Count, deleted[other].Count);
        var best = candidates.OrderByDescending(Likeness).FirstOrDefault(-1);
        return best >= 0 && Likeness(best) >= MinSharedLines && taken.Add(best) ? best : null;
    }

    private static HashSet<string> LinesOf(byte[] content) =>
        [
            .. (TextEncoding.Decode(content) ?? "")
                .Split('\n', StringSplitOptions.TrimEntries)
                .Where(line => line.Length > 1),
        ];
}
