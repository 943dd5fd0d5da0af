using System.Globalization;
using System.Text.RegularExpressions;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// Reads a column of numbers. Whether a comma or a point is the decimal mark is decided from the whole column.
/// </summary>
internal static partial class NumberColumn
{
    public static bool IsNumber(string text) => Read(text, '.') is not null || Read(text, ',') is not null;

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
        var what = table.Header[column].Length > 0 ? $" under {Quote(table.Header[column])}" : "";
        return
        [
            .. rows.Select(row =>
            {
                if (!table.IsValid(row, column))
                    return null;

                var value = row[column].Length == 0 ? blank : Read(row[column], mark);
                if (Problem(row[column], value, whole) is not { } problem)
                    return value;
                table.Reject(
                    row.Line,
                    (row[column].Length == 0 ? "the value" : Quote(row[column])) + $"{what} {problem}"
                );
                return null;
            }),
        ];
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
