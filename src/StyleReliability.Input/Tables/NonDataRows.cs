using System.Text.RegularExpressions;

namespace StyleReliability.Input.Tables;

/// <param name="IsPlain">Whether it is such as "Total: 60" or "Sum of defects", which no title would be.</param>
internal sealed record TotalsLabel(int Column, bool IsPlain);

/// <summary>Knows the rows that stand in a table and are no data: totals, a template's example, and a footer.</summary>
internal static partial class NonDataRows
{
    private const int MinWordsOfProse = 3;

    private static readonly NameSet Totals = new(
        "total",
        "totals",
        "sum",
        "subtotal",
        "итого",
        "всего",
        "сумма",
        "gesamt",
        "summe",
        "totaal",
        "totale",
        "suma",
        "razem",
        "合計",
        "合计",
        "总计"
    );

    // What a label of totals may go on with.
    private static readonly NameSet Counted = new(
        "of",
        "all",
        "number",
        "count",
        "found",
        "defects",
        "bugs",
        "issues",
        "failures",
        "faults",
        "units",
        "hours"
    );

    /// <summary>A label that starts like "Total", with nothing but numbers beside it.</summary>
    public static TotalsLabel? FindTotalsLabel(Row row)
    {
        var first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        if (first < 0 || row[first][0] < 'A')
            return null;
        for (var i = first + 1; i < row.Cells.Length; i++)
        {
            if (row[i].Length > 0 && !NumberColumn.IsNumber(row[i]))
                return null;
        }

        var words = row[first].Split([':', ' '], StringSplitOptions.RemoveEmptyEntries);
        var label = words is ["Grand" or "grand" or "GRAND", _, ..] ? words[1..] : words;
        if (!Totals.Has(label[0]))
            return null;
        return new(first, IsPlain: label.Skip(1).All(word => Counted.Has(word) || NumberColumn.IsNumber(word)));
    }

    /// <summary>Such as "Ex: 21-Sep-2008" or "DD/MM/YYYY". A title that starts with "Example:" is not enough.</summary>
    public static bool IsExample(Row row)
    {
        var marked = row.Cells.Select(cell => ExampleMark().Match(cell)).Where(match => match.Success).ToList();
        var marksValue = marked
            .Select(match => match.Groups["rest"].Value)
            .Any(rest => NumberColumn.IsNumber(rest) || WrittenDate.Parse(rest).IsDate);
        return marked.Count > 1 || marksValue || ExampleId().IsMatch(row[0]) || row.Cells.Any(DatePattern().IsMatch);
    }

    /// <summary>A line such as "Generated at…", which says how the export was made.</summary>
    public static bool IsImprint(Row row, int width) =>
        row.Filled is <= 2 and var filled
        && filled < width
        && Imprint().IsMatch(Array.Find(row.Cells, cell => cell.Length > 0) ?? "");

    /// <summary>One cell of several words, in a table that has more columns.</summary>
    public static bool IsProse(Row row, int width) =>
        width > 1
        && row.Filled == 1
        && Array.Exists(row.Cells, cell =>
            NameSet.Words(cell).Length >= MinWordsOfProse && !WrittenDate.Parse(cell).IsDate
        );

    [GeneratedRegex(
        @"^[(\[<]?(e\.\s?g\.?|z\.\s?b\.|p\.\s?e[xj]\.|(ex|eg|ej|es|np|bv|напр)[.:]|(example|sample|beispiel|exemple|ejemplo|exemplo|esempio|voorbeeld|przykład|например|пример|例|例如|示例)[:：)])[:,]?\s*(?<rest>.*?)[)\]>]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ExampleMark();

    [GeneratedRegex(
        @"^[(\[<]?(example|sample|beispiel|exemple|ejemplo|exemplo|esempio|voorbeeld|przykład|пример|例|記入例|示例)[)\]>]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ExampleId();

    [GeneratedRegex(
        @"^[(\[<]?((dd|mm|tt|jj|дд)[-./ ](dd|mmm?|мм)[-./ ](yy|jj|aa|гг)\w*|yyyy[-./]mm[-./]dd)[)\]>]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DatePattern();

    [GeneratedRegex(
        @"^((report )?(generated|exported|printed) (at|on|by|with|from|using)\b|page \d+ of \d+|(erstellt|erzeugt|generiert|exportiert) (am|um|von)\b|généré (le|à|par)\b|generado (el|a las|por)\b|gerado (em|às|por)\b|generato (il|alle|da)\b|gegenereerd op\b|wygenerowano\b|(сформирован|сгенерирован|создан)о? (в\b|\d)|生成(于|日時|时间))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Imprint();
}
