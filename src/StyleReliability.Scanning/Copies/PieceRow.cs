using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Copies;

/// <summary>The pieces of many files in one row, with the body that each belongs to.</summary>
internal sealed class PieceRow
{
    private readonly List<(ScannedFile File, Body Body)> owners;
    private readonly int[] ownerOf;

    public PieceRow(IEnumerable<ScannedFile> files)
    {
        owners = [.. files.SelectMany(file => file.Bodies, (file, body) => (file, body))];
        Pieces = new Piece[owners.Sum(owner => owner.Body.Pieces.Length)];
        ownerOf = new int[Pieces.Length];
        var at = 0;
        for (var owner = 0; owner < owners.Count; owner++)
        {
            var own = owners[owner].Body.Pieces;
            own.CopyTo(Pieces, at);
            Array.Fill(ownerOf, owner, at, own.Length);
            at += own.Length;
        }
    }

    public Piece[] Pieces { get; }

    public bool InOneBody(int one, int other) => other >= 0 && other < ownerOf.Length && ownerOf[one] == ownerOf[other];

    /// <summary>How many pieces from this one on make up so many tokens; 0 if its body ends first.</summary>
    public int LengthFor(int start, int tokens)
    {
        var end = start;
        while (tokens > 0 && InOneBody(start, end))
            tokens -= Pieces[end++].Tokens;

        return tokens > 0 ? 0 : end - start;
    }

    public ulong Hash(int start, int length, bool isExact)
    {
        ulong hash = 0;
        for (var at = start; at < start + length; at++)
            hash = BodyReader.Mix(ulong.RotateLeft(hash, 1), KeyAt(at, isExact));

        return hash;
    }

    public ulong KeyAt(int at, bool isExact) => isExact ? Pieces[at].Text : Pieces[at].Shape;

    /// <summary>The run from its first line of code, without the tail of what came before.</summary>
    public ClonePlace PlaceOf(int start, int length)
    {
        var (file, body) = owners[ownerOf[start]];
        var last = start + length - 1;
        while (start < last && !StartsLine(start))
            start++;

        return new(file, Pieces[start].Line, Pieces[last].EndLine, Pieces[start].Start, body.Symbol);
    }

    /// <summary>The lines of the run, with those brackets.</summary>
    public int LinesOf(int start, int length) => Pieces[start + length - 1].EndLine - Pieces[start].Line + 1;

    private bool StartsLine(int at) =>
        Pieces[at].Tokens > 1
        && (!InOneBody(at, at - 1) || Pieces[at - 1].EndLine < Pieces[at].Line || Pieces[at - 1].Tokens <= 1);
}
