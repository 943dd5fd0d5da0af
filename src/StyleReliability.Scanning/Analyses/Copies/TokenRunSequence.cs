using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>The pieces of many files in one row, with the body that each belongs to.</summary>
internal sealed class TokenRunSequence
{
    private readonly List<(ScannedFile File, ProcedureBody Body)> owners;
    private readonly int[] ownerOf;

    public TokenRunSequence(IEnumerable<ScannedFile> files)
    {
        owners = [.. files.SelectMany(file => file.Bodies, (file, body) => (file, body))];
        Runs = new TokenRun[owners.Sum(owner => owner.Body.Runs.Length)];
        ownerOf = new int[Runs.Length];
        var at = 0;
        for (var owner = 0; owner < owners.Count; owner++)
        {
            var own = owners[owner].Body.Runs;
            own.CopyTo(Runs, at);
            Array.Fill(ownerOf, owner, at, own.Length);
            at += own.Length;
        }
    }

    public TokenRun[] Runs { get; }

    public bool InOneBody(int one, int other) => other >= 0 && other < ownerOf.Length && ownerOf[one] == ownerOf[other];

    /// <summary>How many pieces from this one on make up so many tokens; 0 if its body ends first.</summary>
    public int LengthFor(int start, int tokens)
    {
        var end = start;
        while (tokens > 0 && InOneBody(start, end))
            tokens -= Runs[end++].Tokens;

        return tokens > 0 ? 0 : end - start;
    }

    public ulong Hash(int start, int length, bool isExact)
    {
        ulong hash = 0;
        for (var at = start; at < start + length; at++)
            hash = ProcedureBodyReader.Mix(ulong.RotateLeft(hash, 1), KeyAt(at, isExact));

        return hash;
    }

    public ulong KeyAt(int at, bool isExact) => isExact ? Runs[at].Text : Runs[at].Shape;

    /// <summary>The run from its first line of code, without the tail of what came before.</summary>
    public ClonePlace PlaceOf(int start, int length)
    {
        var (file, body) = owners[ownerOf[start]];
        var last = start + length - 1;
        while (start < last && !StartsLine(start))
            start++;

        return new(file, Runs[start].Line, Runs[last].EndLine, Runs[start].Start, body.Symbol);
    }

    /// <summary>The lines of the run, with those brackets.</summary>
    public int LinesOf(int start, int length) => Runs[start + length - 1].EndLine - Runs[start].Line + 1;

    private bool StartsLine(int at) =>
        Runs[at].Tokens > 1
        && (!InOneBody(at, at - 1) || Runs[at - 1].EndLine < Runs[at].Line || Runs[at - 1].Tokens <= 1);
}
