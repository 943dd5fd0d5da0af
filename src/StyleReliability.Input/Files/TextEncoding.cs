using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace StyleReliability.Input.Files;

/// <summary>Tells UTF-8, UTF-16, UTF-32, Windows-1252 and Windows-1251 apart.</summary>
internal static class TextEncoding
{
    private const int ChunkBytes = 1 << 16;
    private const int Western = 1252;
    private const int Cyrillic = 1251;
    private const byte FirstLetter = 0xC0;

    /// <summary><see langword="null"/> for a binary file. The stream is left at its start.</summary>
    public static Encoding? Detect(Stream stream)
    {
        var bytes = ArrayPool<byte>.Shared.Rent(ChunkBytes);
        var letters = ArrayPool<char>.Shared.Rent(ChunkBytes);
        try
        {
            var start = bytes.AsSpan(
                0,
                stream.ReadAtLeast(bytes.AsSpan(0, ChunkBytes), ChunkBytes, throwOnEndOfStream: false)
            );
            if (FromByteOrderMark(start) is { } marked)
                return marked;
            if (start.Contains((byte)0))
                return DetectUtf16Or32(start);
            stream.Position = 0;
            return IsUtf8(stream, bytes.AsSpan(0, ChunkBytes), letters) ? Encoding.UTF8 : DetectCodePage(stream, bytes);
        }
        finally
        {
            stream.Position = 0;
            ArrayPool<byte>.Shared.Return(bytes);
            ArrayPool<char>.Shared.Return(letters);
        }
    }

    /// <summary><see langword="null"/> for a binary file.</summary>
    public static string? Decode(byte[] bytes)
    {
        var encoding = FromByteOrderMark(bytes)
            ?? (
                !bytes.AsSpan().Contains((byte)0) && Utf8.IsValid(bytes)
                    ? Encoding.UTF8
                    : Detect(new MemoryStream(bytes))
            );
        return encoding?.GetString(
            bytes.AsSpan(bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0)
        );
    }

    private static Encoding? FromByteOrderMark(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    // Without a mark, UTF-16 shows as zeros in every second byte. A stray zero in a long text is still text.
    private static Encoding? DetectUtf16Or32(ReadOnlySpan<byte> start)
    {
        var even = 0;
        var odd = 0;
        var controls = 0;
        for (var i = 0; i < start.Length; i++)
        {
            if (start[i] < '\t')
                controls++;
            if (start[i] != 0)
                continue;
            if (i % 2 == 0)
                even++;
            else
                odd++;
        }

        if (Math.Max(even, odd) * 10 > start.Length && Math.Min(even, odd) * 100 < start.Length)
        {
            return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return controls * 1000 < start.Length && Utf8.IsValid(start) ? Encoding.UTF8 : null;
    }

    private static bool IsUtf8(Stream stream, Span<byte> bytes, Span<char> letters)
    {
        var kept = 0;
        while (true)
        {
            var count = stream.Read(bytes[kept..]);
            var status = Utf8.ToUtf16(
                bytes[..(kept + count)],
                letters,
                out var read,
                out _,
                replaceInvalidSequences: false,
                isFinalBlock: count == 0
            );
            if (status == OperationStatus.InvalidData || count == 0)
                return status == OperationStatus.Done;
            bytes[read..(kept + count)].CopyTo(bytes);
            kept += count - read;
        }
    }

    // Cyrillic letters stand beside each other. Western accented letters stand among plain ones.
    private static int Vote(byte low, byte high)
    {
        if (low >= FirstLetter)
            return 1;
        return high >= FirstLetter && char.IsAsciiLetter((char)low) ? -1 : 0;
    }

    private static Encoding DetectCodePage(Stream stream, byte[] bytes)
    {
        stream.Position = 0;
        long lead = 0;
        while (stream.Read(bytes) is > 0 and var count)
        {
            for (var i = 1; i < count; i++)
                lead += Vote(Math.Min(bytes[i - 1], bytes[i]), Math.Max(bytes[i - 1], bytes[i]));
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(lead > 0 ? Cyrillic : Western)!;
    }
}
