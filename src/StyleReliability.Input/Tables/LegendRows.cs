using System.Text;
using System.Text.RegularExpressions;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>
/// Rows of numbers under a preface that names their columns in lines such as "Column2: Number of Failures". The data
/// sets of Lyu's Handbook of Software Reliability Engineering (1996) are written so.
/// </summary>
internal sealed partial class LegendRows(Stream stream, Encoding encoding, string opening) : RowSource
{
    public override bool IsHeaderFirst => true;

    public static bool CanRead(string opening) =>
        Legend().Matches(opening) is { Count: > 0 } lines
        && lines.Index().All(line => line.Item.Groups["number"].Value == $"{line.Index + 1}");

    public override IEnumerable<Row> Rows()
    {
        yield return new(1, [.. Legend().Matches(opening).Select(line => line.Groups["name"].Value.Trim())]);
        using var reader = InputFile.OpenText(stream, encoding);
        var isUnderLegend = false;
        var isInData = false;
        for (var line = 1; reader.ReadLine() is { } text; line++)
        {
            var cells = text.Split([' ', '\t', '\u001A'], StringSplitOptions.RemoveEmptyEntries);
            isUnderLegend = isUnderLegend || Legend().IsMatch(text);
            isInData =
                isInData || (isUnderLegend && cells.Length > 0 && Array.TrueForAll(cells, NumberColumn.IsNumber));
            if (isInData && cells.Length > 0)
                yield return new(line, cells);
        }
    }

    [GeneratedRegex(
        @"^Column ?(?<number>\d+): *(?<name>[^\r\n,;]+)\r?$",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Legend();
}
