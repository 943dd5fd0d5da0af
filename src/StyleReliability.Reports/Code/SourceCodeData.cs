using System.IO.Compression;
using System.Text;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>The source code that a page holds, within limits that keep the page small.</summary>
/// <param name="MaxPlainLength">Code that has more characters in all is compressed.</param>
/// <param name="MaxLength">Of the compressed code. The files that do not fit are left out.</param>
internal sealed record SourceCodeData(int MaxPlainLength, int MaxLength)
{
    public static readonly SourceCodeData Usual = new(MaxPlainLength: 2_000_000, MaxLength: 6_000_000);

    /// <param name="files">Those that matter most come first.</param>
    public SourceCodeJson Read(IReadOnlyList<ScannedFile> files)
    {
        var plain = Fit(files, text => text, MaxPlainLength, out var isWhole);
        return isWhole
            ? new(IsCompressed: false, plain)
            : new(IsCompressed: true, Fit(files, Compress, MaxLength, out _));
    }

    private static List<string[]> Fit(
        IReadOnlyList<ScannedFile> files,
        Func<string, string> encode,
        int room,
        out bool isWhole
    )
    {
        var kept = new List<string[]>();
        isWhole = false;
        foreach (var file in files)
        {
            if (SourceListing.Read(file) is not { } text)
                continue;

            var stored = encode(text);
            room -= stored.Length;
            if (room < 0)
                return kept;

            kept.Add([file.Path, stored]);
        }

        isWhole = true;
        return kept;
    }

    private static string Compress(string text)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return Convert.ToBase64String(bytes.ToArray());
    }
}
