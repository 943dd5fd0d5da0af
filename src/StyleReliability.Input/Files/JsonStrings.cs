using System.Buffers.Text;
using System.Text;
using System.Text.Json;

namespace StyleReliability.Input.Files;

/// <summary>
/// Deals with JSON strings that System.Text.Json refuses: half a surrogate pair, as a title that was cut in an emoji
/// has, or a byte that is not UTF-8.
/// </summary>
internal static class JsonStrings
{
    private const int EscapeLength = 6;

    /// <summary>Puts the replacement character in place of each escape of half a surrogate pair.</summary>
    public static void MendSurrogates(Span<byte> json)
    {
        while (json.IndexOf((byte)'\\') is >= 0 and var start)
        {
            json = json[start..];
            var letter = EscapedLetter(json);
            if (char.IsHighSurrogate(letter) && char.IsLowSurrogate(EscapedLetter(json[EscapeLength..])))
                json = json[EscapeLength..];
            else if (char.IsSurrogate(letter))
                @"\uFFFD"u8.CopyTo(json);
            json = json[Math.Min(2, json.Length)..];
        }
    }

    /// <summary>The current string, or as it is written where it cannot be decoded.</summary>
    public static string TextOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }

    private static char EscapedLetter(ReadOnlySpan<byte> json) =>
        json.Length >= EscapeLength
        && json.StartsWith(@"\u"u8)
        && Utf8Parser.TryParse(json[2..EscapeLength], out ushort code, out _, 'x')
            ? (char)code
            : '\0';
}
