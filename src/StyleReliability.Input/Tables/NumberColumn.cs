using System.Globalization;
using System.Text.RegularExpressions;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// Reads a column of numbers. Whether a comma or a point is the decimal mark is decided from the whole column.
/// </summary>
internal static partial class NumberColumn
{
    // Where most of so many rows are bad, it is the column that is wrong.
    private const int MinRowsToJudge = 5;

    public static bool IsNumber(string text) => Read(text, '.') is not null || Read(text, ',') is not null;

    /// <summary>The numbers among some cells, or none unless most are. It is for judging a column, not for using it.</summary>
    public static double[] ReadLeniently(IReadOnlyList<string> cells)
    {
        const int cellsToTry = 20;
        if (!cells.Take(cellsToTry).Any(IsNumber))
            return [];
        var mark = cells.Any(cell => cell.Contains(',') && Read(cell, '.') is null && IsNumber(cell)) ? ',' : '.';
        double[] numbers = [.. cells.Select(cell => Read(cell, mark)).OfType<double>()];
        return numbers.Length * 2 > cells.Count ? numbers : [];
    }

    /// <summary>A value for each row, or <see langword="null"/> where the row is bad and was skipped.</summary>
    /// <param name="table">For its options and errors.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="column">The column.</param>
    /// <param name="whole">
    /// Whether the values are counts. A missing count is 0 only if <paramref name="blank"/> says so.
    /// </param>
    /// <param name="blank">What an empty cell means, if it is allowed.</param>
    public static double?[] Read(
        Table table,
        IReadOnlyList<Row> rows,
        int column,
        bool whole = false,
        double? blank = null
    )
    {
        var mark = table.Options.DecimalMark ?? MarkOf(table, rows, column, whole);
        var values = rows.Select(row => row[column].Length == 0 ? blank : Read(row[column], mark)).ToArray();
        var problems = rows.Select((row, i) => Problem(row[column], values[i], whole)).ToArray();
        var isWrongColumn =
            rows.Count >= MinRowsToJudge && problems.Count(problem => problem is not null) * 2 > rows.Count;
        foreach (var (i, problem) in problems.Index())
        {
            if (table.IsValid(rows[i], column) && problem is not null)
                Reject(table, rows[i], column, problem, isWrongColumn);
            if (problem is not null)
                values[i] = null;
        }

        return values;
    }

    private static void Reject(Table table, Row row, int column, string problem, bool isWrongColumn)
    {
        var value = row[column].Length == 0 ? "the value" : Quote(row[column]);
        var heading = table.Header[column].Length > 0 ? $" under {Quote(table.Header[column])}" : "";
        if (isWrongColumn)
            throw table.WrongColumn(row, column, $"{value}{heading} {problem}");
        table.Reject(row.Place, $"{value}{heading} {problem}");
    }

    private static string? Problem(string text, double? value, bool whole) =>
        value switch
        {
            null => text.Length == 0 ? "is missing" : "is not a number",
            < 0 => "is negative",
            { } count when whole && !(double.IsInteger(count) && count <= int.MaxValue) => "is not a whole count",
            _ => null,
        };

    private static char MarkOf(Table table, IReadOnlyList<Row> rows, int column, bool whole)
    {
        var readings = rows.Select(row => (row, Point: Read(row[column], '.'), Comma: Read(row[column], ',')))
            .Where(one => one.Point != one.Comma)
            .ToList();
        var points = readings.Count(one => one.Comma is null);
        var commas = readings.Count(one => one.Point is null);
        if (readings.Count == 0 || points + commas > 0)
            return commas > points ? ',' : '.';

        // All that is left looks like 1,234 or 1.234.
        var first = readings[0];
        if (whole && !readings.TrueForAll(one => one.row[column].EndsWith("000", StringComparison.Ordinal)))
            return first.Point > first.Comma ? '.' : ',';
        var mark = table.Source.DefaultDecimalMark;
        return readings.TrueForAll(one => one.row[column].Contains(mark))
            ? mark
            : throw new InputException(
                $"{Quote(first.row[column])} may be {first.Point} or {first.Comma}; "
                    + "say which with --decimal-mark point or comma",
                table.Name,
                first.row.Line
            );
    }

    private static double? Read(string text, char mark)
    {
        if (text.Length is 0 or > 100)
            return null;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var digits))
            return digits;
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
            return null;
        var swapped = mark == '.' ? text : text.Replace('.', '\'').Replace(',', '.');
        var plain =
            Grouped().IsMatch(swapped) && !(mark == ',' && text.Count(',') > 1)
                ? GroupMarks().Replace(swapped, "")
                : swapped;
        return
            double.TryParse(plain.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}([,'’\s][0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"[,'’\s]")]
    private static partial Regex GroupMarks();
}
