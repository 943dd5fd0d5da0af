using System.Text;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// Finds the encoding of a table. Legacy ones look alike, so the one wins in which most words are known.
/// </summary>
internal static class TableEncoding
{
    private const int PeekBytes = 1 << 16;

    // What Redmine and Excel write for Western, Cyrillic, Japanese, Chinese, Central European and Korean users.
    private static readonly string[] Legacy =
    [
        "windows-1252",
        "windows-1251",
        "shift_jis",
        "gb18030",
        "big5",
        "windows-1250",
        "iso-8859-2",
        "ks_c_5601-1987",
        "euc-jp",
        "koi8-r",
    ];

    public static Encoding Detect(Stream stream, string name, TableHints hints)
    {
        var usual = InputFile.EncodingOf(stream, name);
        if (!usual.IsSingleByte)
            return usual;

        var start = new byte[Math.Min(PeekBytes, stream.Length)];
        stream.ReadExactly(start);
        stream.Position = 0;
        var candidates = Legacy.Select(CodePagesEncodingProvider.Instance.GetEncoding).OfType<Encoding>();
        return candidates.Prepend(usual).MaxBy(encoding => KnownWords(encoding.GetString(start), hints))!;
    }

    /// <summary>By its usual name, such as "shift_jis", or its code page, such as "cp932".</summary>
    public static Encoding Parse(OptionValue value)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var name = value.Text.Trim().ToLowerInvariant();
        try
        {
            var isPage = int.TryParse(name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name, out var page);
            return isPage ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name == "utf8" ? "utf-8" : name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw value.Invalid(Quote(value.Text), "name an encoding such as utf-8, windows-1250, cp932 or gb18030");
        }
    }

    // A wrong encoding can turn a letter into a sign, which a name's key ignores, so only words without signs count.
    private static int KnownWords(string text, TableHints hints) =>
        text.Split([',', ';', '\t', '|', '"', '<', '>', '\r', '\n'], StringSplitOptions.TrimEntries)
            .Where(cell => !Ascii.IsValid(cell) && cell.All(letter => char.IsAscii(letter) || char.IsLetter(letter)))
            .Distinct()
            .Count(cell => hints.Columns.Has(cell) || hints.Values.Has(cell));
}
