using System.Text;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A failure data file of CASRE: its unit of time, and then rows of numbers with no header, parted by any mix of
/// spaces, tabs and commas (CASRE User's Guide 3.0, pages 39 and 40).
/// </summary>
internal sealed class CasreRows(Stream stream, Encoding encoding, string opening) : RowSource
{
    private static readonly string[] Units = ["seconds", "minutes", "hours", "days", "weeks", "months", "years"];
    private static readonly string[] OfGaps = ["failure number", "gap", "severity"];
    private static readonly string[] OfCounts = ["interval number", "failures", "length", "severity"];

    private readonly int width = FirstLines(opening)[1].Length;

    public override bool IsHeaderFirst => true;

    public string Unit { get; } = FirstLines(opening)[0][0].ToLowerInvariant();

    /// <summary>Whether a row counts an interval's failures of one severity. Otherwise it is one failure.</summary>
    public bool HasCounts => width > OfGaps.Length;

    /// <summary>A column of life data may be headed "Hours" too, but does not go on with rows that start at 1.</summary>
    public static bool CanRead(string opening) =>
        FirstLines(opening) is [[var unit], ["1", ..] first, ["1" or "2", ..] second, ..]
        && Units.Contains(unit, StringComparer.OrdinalIgnoreCase)
        && first.Length >= OfGaps.Length
        && first.Concat(second).All(NumberColumn.IsNumber);

    public override IEnumerable<Row> Rows()
    {
        var names = HasCounts ? OfCounts : OfGaps;

        // Files of older versions have more columns, and the guide does not say what they hold.
        yield return new(
            1,
            width > names.Length ? [.. names[..^1], .. Enumerable.Repeat("", width - names.Length + 1)] : names
        );
        using var reader = InputFile.OpenText(stream, encoding);
        var isUnderUnit = false;
        for (var line = 1; reader.ReadLine() is { } text; line++)
        {
            var cells = Split(text);
            if (cells.Length > 0 && isUnderUnit)
                yield return new(line, cells);
            isUnderUnit |= cells.Length > 0;
        }
    }

    private static string[][] FirstLines(string opening) =>
        [.. opening.Split('\r', '\n').Select(Split).Where(cells => cells.Length > 0)];

    // DOS ends a text with Ctrl-Z.
    private static string[] Split(string line) =>
        line.Split([' ', '\t', ',', '\u001A'], StringSplitOptions.RemoveEmptyEntries);
}
