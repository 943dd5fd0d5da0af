namespace StyleReliability.Input.History;

/// <summary>A file that a commit touched, with the name that it had before if it was renamed.</summary>
/// <param name="Status">git's letter and score, such as A, M, D or R087.</param>
internal sealed record Change(string Status, string Path, string? OldPath)
{
    /// <summary>The options with which git prints what <see cref="Parse"/> reads. <c>--numstat</c> may be added.</summary>
    public static readonly string[] Format = ["--raw", "--no-abbrev", "-z"];

    /// <summary>The id of its earlier content; <see langword="null"/> for a new file.</summary>
    public string? OldBlob { get; init; }

    /// <summary>The id of its content; <see langword="null"/> for a deleted file, and one in the working tree.</summary>
    public string? Blob { get; init; }

    /// <summary>The lines that were added and removed, where git was asked for them.</summary>
    public int Lines { get; init; }

    public static List<Change> Parse(string text)
    {
        var changes = new List<Change>();
        var fields = new Queue<string>(text.Split('\0', StringSplitOptions.RemoveEmptyEntries));
        while (fields.Count > 1 && fields.Peek().TrimStart().StartsWith(':'))
            changes.Add(Read(fields));

        // The counts follow in the same order.
        return fields.Count > 0 ? changes.ConvertAll(change => change with { Lines = ReadLines(fields) }) : changes;
    }

    // ":mode mode id id status", and one path or two.
    private static Change Read(Queue<string> fields)
    {
        var parts = fields.Dequeue().Split(' ');
        var (oldId, id, status) = (parts[^3], parts[^2], parts[^1]);
        var oldPath = status is ['R' or 'C', ..] ? fields.Dequeue() : null;
        return new(status, fields.Dequeue(), oldPath) { OldBlob = UnlessZero(oldId), Blob = UnlessZero(id) };
    }

    // "added, removed, path" with tabs between. A rename has its two paths in the next fields.
    private static int ReadLines(Queue<string> fields)
    {
        var parts = fields.TryDequeue(out var row) ? row.Split('\t') : [];
        if (parts is [_, _, ""])
        {
            fields.Dequeue();
            fields.Dequeue();
        }

        return parts.Take(2).Sum(count => int.TryParse(count, out var lines) ? lines : 0);
    }

    private static string? UnlessZero(string id) => id.AsSpan().ContainsAnyExcept('0') ? id : null;
}
