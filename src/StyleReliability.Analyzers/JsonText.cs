using System.Globalization;
using System.Text;

namespace StyleReliability.Analyzers;

/// <summary>An object of which one member has been read, and the rest is read on request.</summary>
internal sealed record IndexedObject(string Key, Func<Dictionary<string, object?>> Read);

/// <summary>
/// Reads JSON with comments and trailing commas. An analyzer cannot bring System.Text.Json along, as each compiler and
/// editor has its own version of it loaded, or none.
/// </summary>
internal sealed class JsonText
{
    private const int MaxDepth = 64;
    private const int UnicodeDigits = 4;

    private readonly string text;
    private readonly string? indexName;
    private int at;
    private bool isSkipping;

    private JsonText(string text, string? indexKey = null)
    {
        this.text = text;
        indexName = indexKey is null ? null : $"\"{indexKey}\"";
    }

    /// <summary>
    /// Objects are dictionaries, arrays are lists, and every other value but <see langword="null"/> is its text.
    /// </summary>
    /// <param name="text">The JSON.</param>
    /// <param name="indexKey">If given, each object in an array is an <see cref="IndexedObject"/> with this member.</param>
    /// <exception cref="FormatException">It is no JSON object.</exception>
    public static Dictionary<string, object?> ReadObject(string text, string? indexKey = null)
    {
        var reader = new JsonText(text, indexKey);
        return reader.ReadValue(depth: 0) is Dictionary<string, object?> map && reader.Peek() == default
            ? map
            : throw reader.Error();
    }

    private FormatException Error()
    {
        var line = text.Take(at).Count(letter => letter == '\n') + 1;
        var advice = Backslashes.HasSingle(text, line) ? $"; {Backslashes.Advice}" : "";
        return new($"it is not valid JSON at line {line}{advice}");
    }

    private object? ReadValue(int depth) =>
        Peek() switch
        {
            _ when depth > MaxDepth => throw Error(),
            '{' => ReadMembers(depth),
            '[' => ReadItems(depth),
            '"' => ReadString(),
            _ => ReadWord(),
        };

    private Dictionary<string, object?> ReadMembers(int depth)
    {
        var members = new Dictionary<string, object?>();
        for (Expect('{'); !TrySkip('}'); SkipComma('}'))
        {
            var name = ReadString();
            Expect(':');
            members[name] = ReadValue(depth + 1);
        }

        return members;
    }

    private List<object?> ReadItems(int depth)
    {
        var items = new List<object?>();
        for (Expect('['); !TrySkip(']'); SkipComma(']'))
            items.Add(indexName is not null && Peek() == '{' ? Index(depth + 1) : ReadValue(depth + 1));
        return items;
    }

    // Its syntax is checked, but only one of its values is kept.
    private IndexedObject Index(int depth)
    {
        var start = at;
        string? key = null;
        for (Expect('{'); !TrySkip('}'); SkipComma('}'))
        {
            var isKey = string.CompareOrdinal(text, at, indexName, 0, indexName!.Length) == 0;
            isSkipping = true;
            ReadString();
            Expect(':');
            isSkipping = !isKey;
            var value = ReadValue(depth + 1);
            key = isKey ? value as string : key;
        }

        isSkipping = false;
        return new(key ?? "", () => new JsonText(text) { at = start }.ReadMembers(depth));
    }

    private string ReadString()
    {
        Expect('"');
        StringBuilder? unescaped = null;
        while (true)
        {
            var start = at;
            while (at < text.Length && text[at] is not ('"' or '\\' or '\n'))
                at++;
            if (at < text.Length && text[at] == '\n')
                throw Error();
            if (Next() == '"')
                return unescaped?.Append(text, start, at - 1 - start).ToString() ?? Slice(start, at - 1);

            (unescaped ??= new()).Append(text, start, at - 1 - start).Append(ReadEscape());
        }
    }

    private char ReadEscape() =>
        Next() switch
        {
            'b' => '\b',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'u' => ReadCodeUnit(),
            var itself and ('"' or '\\' or '/') => itself,
            _ => throw Error(),
        };

    private char ReadCodeUnit()
    {
        var digits = text.Substring(at, Math.Min(UnicodeDigits, text.Length - at));
        if (!int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
            throw Error();
        at += digits.Length;
        return (char)code;
    }

    private string? ReadWord()
    {
        var start = at;
        while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '.' or '-' or '+'))
            at++;
        var word = at > start ? Slice(start, at) : throw Error();
        return word == "null" ? null : word;
    }

    private string Slice(int start, int end) => isSkipping ? "" : text.Substring(start, end - start);

    private char Next() => at < text.Length ? text[at++] : throw Error();

    private void SkipComma(char end)
    {
        if (Peek() != end)
            Expect(',');
    }

    private void Expect(char letter)
    {
        if (!TrySkip(letter))
            throw Error();
    }

    private bool TrySkip(char letter)
    {
        var isThere = Peek() == letter;
        at += isThere ? 1 : 0;
        return isThere;
    }

    // The next letter that is no space and in no comment; none at the end.
    private char Peek()
    {
        while (at < text.Length && (char.IsWhiteSpace(text[at]) || text[at] == '/'))
        {
            if (Next() == '/')
                SkipComment();
        }

        return at < text.Length ? text[at] : default;
    }

    private void SkipComment()
    {
        var end = Next() switch
        {
            '/' => "\n",
            '*' => "*/",
            _ => throw Error(),
        };
        var found = text.IndexOf(end, at, StringComparison.Ordinal);
        at = found < 0 ? text.Length : found + end.Length;
    }
}
