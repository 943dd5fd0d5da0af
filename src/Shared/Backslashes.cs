namespace StyleReliability;

/// <summary>Reads the backslashes that Windows users write in <c>stylerel.json</c>, in the same way on every system.</summary>
internal static class Backslashes
{
    public const string Advice = @"a backslash cannot stand alone in JSON, so write / or \\ in its place";

    private const string Controls = "\b\f\n\r\t";
    private const string EscapeLetters = "bfnrt";

    /// <summary>
    /// JSON reads <c>"src\bin"</c> as having a backspace, and <c>"src\tests"</c> a tab. This gives back what was typed.
    /// </summary>
    public static string Restore(string text) =>
        string.Concat(
            text.Select(letter =>
                Controls.IndexOf(letter) is >= 0 and var index ? $@"\{EscapeLetters[index]}" : letter.ToString()
            )
        );

    public static string ToSlashes(string path) => Restore(path).Replace('\\', '/');

    /// <summary>Whether a line of JSON, counted from 1, has a backslash that is not doubled.</summary>
    public static bool HasSingle(string json, int line) =>
        json.Split('\n').ElementAtOrDefault(line - 1)?.Replace(@"\\", "").Contains('\\') == true;
}
