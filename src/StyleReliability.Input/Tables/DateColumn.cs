using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// Gathers a table's dates as the rows stream by, and then decides from all of them whether the day or the month comes
/// first.
/// </summary>
internal sealed class DateColumn(Table table)
{
    private static readonly string[] Orders = ["dmy", "mdy", "ymd"];

    // Only what depends on the order is kept as text, for messages.
    private readonly List<(RowPlace Place, WrittenDate Date, string? Text)> cells = [];
    private readonly Dictionary<string, WrittenDate> parsed = [];

    /// <summary>Whether most of the first rows hold a date in the column.</summary>
    public static bool HoldsDates(Table table, int column, bool serials) =>
        table.Sample.Count(row =>
            (serials ? WrittenDate.ParseCell(row[column]) : WrittenDate.Parse(row[column])).IsDate
        ) * 2
        > table.Sample.Count;

    public static DateOnly?[] Read(Table table, IReadOnlyList<Row> rows, int column)
    {
        var dates = new DateColumn(table);
        var numbers = rows.Select(row => dates.Add(row, column, required: true)).ToList();
        var days = dates.Resolve();
        return [.. numbers.Select(number => number < 0 ? null : days[number])];
    }

    /// <summary>The number of the cell's date, or -1 if it has none.</summary>
    public int Add(Row row, int column, bool required)
    {
        var text = row[column];
        var date = Parse(text);
        if (date.IsDate)
        {
            var isCertain = date.DayFirst == date.MonthFirst && date.DayFirst == date.YearFirst;
            cells.Add((row.Place, date, isCertain ? null : text));
            return cells.Count - 1;
        }

        if (required)
            Reject(row, column);
        return -1;
    }

    /// <summary>The day of each date by its number; <see langword="null"/> for a bad one that was skipped.</summary>
    public DateOnly?[] Resolve()
    {
        var order = table.Options.DateOrder ?? Decide();
        foreach (var (place, _, text) in cells.Where(cell => cell.Date[order] is null))
        {
            table.Reject(
                place,
                $"{Quote(text!)} is not a date in the column's order, which is {order} (see --date-order)"
            );
        }

        DateOnly?[] days = [.. cells.Select(cell => cell.Date[order])];
        if (SwappedDates.Restore(days, [.. cells.Select(cell => cell.Text is null)]) is not { } restored)
            return days;

        var first = Enumerable.Range(0, days.Length).First(i => days[i] != restored[i]);
        table.Note(
            "A spreadsheet has swapped the day and the month wherever it could, and left the other dates as text. "
                + $"They are swapped back: line {cells[first].Place.Line} is read as {Day(restored[first]!.Value)}, "
                + $"not {Day(days[first]!.Value)}."
        );
        return restored;
    }

    private void Reject(Row row, int column)
    {
        var problem = row[column].Length == 0 ? "the date is missing" : $"{Quote(row[column])} is not a date";
        var hasDates = cells.Count > 0 || table.Profile(column).Any(cell => WrittenDate.ParseCell(cell).IsDate);
        if (!hasDates)
            throw table.WrongColumn(row, column, problem);
        table.Reject(row.Place, problem);
    }

    private WrittenDate Parse(string text)
    {
        var day = WrittenDate.WithoutClock(text);
        return parsed.TryGetValue(day, out var known) ? known : parsed[day] = WrittenDate.ParseCell(text);
    }

    private string Decide()
    {
        var fits = Orders.ToDictionary(order => order, order => cells.Count(cell => cell.Date[order] is not null));
        var best = Array.FindAll(Orders, order => fits[order] == fits.Values.Max());

        // 27/03/26 also reads as a day in 2027, but read so, a few weeks scatter over decades.
        if (best is [not "ymd", .., "ymd"] && Span("ymd") != Span(best[0]))
            best = Span("ymd") * 2 < best[..^1].Min(Span) ? ["ymd"] : best[..^1];
        var open = cells.FindIndex(cell => Array.Exists(best, order => cell.Date[order] != cell.Date[best[0]]));
        if (open < 0)
            return best[0];
        if (Array.FindAll(best, FitsOtherColumns) is [var shown])
            return shown;

        var readings = best.Select(order => cells[open].Date[order]).OfType<DateOnly>().Distinct().Select(Day).ToList();
        throw new InputException(
            $"{Quote(cells[open].Text!)} may be {Join(readings, "or")}, and no date in the column settles it; "
                + $"add --date-order {string.Join('|', best)}",
            table.Name,
            cells[open].Place.Line
        );
    }

    // One export writes all its dates in one way, so 8/16/2023 under "Updated" settles 8/6/2023 under "Created".
    private bool FitsOtherColumns(string order) =>
        table
            .Columns.Select(table.Profile)
            .Where(column => column.HoldsDates)
            .All(column =>
                column.All(cell => WrittenDate.Parse(cell) is var date && (!date.IsDate || date[order] is not null))
            );

    private int Span(string order) =>
        cells.Max(cell => cell.Date[order]?.DayNumber) - cells.Min(cell => cell.Date[order]?.DayNumber) ?? 0;
}
