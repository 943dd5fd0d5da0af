using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A date as it is written, whatever time and zone follow it: what it is if the day, the month or the year comes first.
/// </summary>
internal readonly partial record struct WrittenDate(DateOnly? DayFirst, DateOnly? MonthFirst, DateOnly? YearFirst)
{
    private const int MinYear = 1950;
    private const int MaxYear = 2100;
    private const int LastShortYearOf2000s = 69;
    private const int MaxDateLength = 64;
    private const int YearDigits = 4;
    private const int MonthsInYear = 12;

    private static readonly double[] UnixTicksPerSecond = [1, 1e3, 1e6];

    // How the names start in English, German, French, Spanish, Portuguese, Italian, Dutch, the Nordic languages,
    // Polish, Czech, Turkish, Russian, Ukrainian and Chinese.
    private static readonly string[][] Months =
    [
        ["jan", "jän", "ene", "gen", "sty", "led", "oca", "янв", "січ", "一月"],
        ["feb", "fev", "fév", "lut", "úno", "şub", "фев", "лют", "二月"],
        ["mar", "mär", "mrz", "mrt", "maa", "bře", "мар", "бер", "三月"],
        ["apr", "avr", "abr", "kwi", "dub", "nis", "апр", "кві", "四月"],
        ["may", "mai", "mag", "mei", "maj", "kvě", "май", "мая", "тра", "五月"],
        ["jun", "juin", "giu", "cze", "čvn", "haz", "июн", "чер", "六月"],
        ["jul", "juil", "lug", "lip", "čvc", "tem", "июл", "лип", "七月"],
        ["aug", "aoû", "aou", "ago", "sie", "srp", "ağu", "авг", "сер", "八月"],
        ["sep", "set", "wrz", "zář", "eyl", "сен", "вер", "九月"],
        ["oct", "okt", "out", "ott", "paź", "říj", "eki", "окт", "жов", "十月"],
        ["nov", "lis", "kas", "ноя", "лис", "十一月"],
        ["dec", "dez", "déc", "dic", "des", "gru", "pro", "ara", "дек", "гру", "十二月"],
    ];

    public bool IsDate => (DayFirst ?? MonthFirst ?? YearFirst) is not null;

    public DateOnly? this[string order] =>
        order switch
        {
            "dmy" => DayFirst,
            "mdy" => MonthFirst,
            _ => YearFirst,
        };

    public static WrittenDate Parse(string text)
    {
        if (text.Length is 0 or > MaxDateLength)
            return default;
        if (Iso().IsMatch(text) && DateOnly.TryParseExact(text.AsSpan(0, 10), "yyyy-MM-dd", out var iso))
            return Certain(FromNumbers(iso.Year, iso.Month, iso.Day));
        return ParseDay(WithoutClock(text));
    }

    /// <summary>The text without its time and zone, which many cells of a column then share.</summary>
    public static string WithoutClock(string text)
    {
        if (text.Length > MaxDateLength || !text.Contains(':'))
            return text;
        return Iso().IsMatch(text) ? text[..10] + " " : Clock().Replace(text, " ");
    }

    private static WrittenDate ParseDay(string text)
    {
        var date = text.ToLowerInvariant();
        if (NumberedMonth().Match(date) is { Success: true } written)
            return Certain(
                FromText(written.Groups["year"].Value, written.Groups["month"].Value, written.Groups["day"].Value)
            );
        var numbers = Digits().Matches(date).Select(match => match.Value).ToArray();
        var month = Letters().Matches(date).Select(word => MonthOf(word.Value)).LastOrDefault(found => found > 0);
        if (numbers.Length == 2 && month > 0)
        {
            return Certain(
                numbers[0].Length == YearDigits
                    ? FromText(numbers[0], $"{month}", numbers[1])
                    : FromText(numbers[1], $"{month}", numbers[0])
            );
        }

        if (numbers is not [var first, var second, var third] || Foreign().IsMatch(date))
            return default;
        if (first.Length == YearDigits)
            return Certain(FromText(first, second, third));
        return new(
            FromText(third, second, first),
            FromText(third, first, second),
            third.Length == 2 && first.Length == 2 ? FromText(first, second, third) : null
        );
    }

    /// <summary>
    /// Also takes what can be a date only in a column of dates: a spreadsheet's serial number, eight digits, or a Unix
    /// time in seconds, milliseconds or microseconds, whose day is that of UTC.
    /// </summary>
    public static WrittenDate ParseCell(string text)
    {
        const double firstSerial = 18_264;
        const double lastSerial = 73_415;
        if (DateOnly.TryParseExact(text, "yyyyMMdd", out var packed))
            return Certain(FromNumbers(packed.Year, packed.Month, packed.Day));
        var isNumber = double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (isNumber && number is >= firstSerial and <= lastSerial)
            return Certain(DateOnly.FromDateTime(DateTime.FromOADate(Math.Floor(number))));
        return isNumber && FromUnixTime(number) is { } day ? Certain(day) : Parse(text);
    }

    // From 1995 to 2033. Later times in seconds would look like a packed date with its hour, such as 2025031310.
    private static DateOnly? FromUnixTime(double time)
    {
        const double firstSecond = 8e8;
        const double lastSecond = 2e9;
        foreach (var ticksPerSecond in UnixTicksPerSecond)
        {
            if (time / ticksPerSecond is >= firstSecond and < lastSecond and var seconds)
                return DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(Math.Floor(seconds)));
        }

        return null;
    }

    private static WrittenDate Certain(DateOnly? day) => new(day, day, day);

    private static int MonthOf(string word) =>
        Array.FindIndex(Months, names => Array.Exists(names, name => word.StartsWith(name, StringComparison.Ordinal)))
        + 1;

    private static DateOnly? FromText(string year, string month, string day)
    {
        if (year.Length is not (2 or YearDigits) || month.Length > 2 || day.Length > 2)
            return null;
        static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
        var full = Number(year);
        if (year.Length == 2)
            full += full > LastShortYearOf2000s ? 1900 : 2000;
        return FromNumbers(full, Number(month), Number(day));
    }

    private static DateOnly? FromNumbers(int year, int month, int day) =>
        year is >= MinYear and <= MaxYear
        && month is >= 1 and <= MonthsInYear
        && day >= 1
        && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}($|[T ])")]
    private static partial Regex Iso();

    [GeneratedRegex(
        @"(GMT|UTC|\s)[+-]\d\d:?\d\d\b|\(.*\)|T?\d\d?:\d\d(:\d\d([.,]\d+)?)?(\s*[ap]\.?\s?m\b\.?)?([+-]\d\d:?(\d\d)?)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Clock();

    // Jira's dd/MMM/yy in Japanese and Chinese, such as "04/3月/26".
    [GeneratedRegex(@"^(?<day>[0-9]{1,2})/(?<month>[0-9]{1,2})月/(?<year>[0-9]{2,4})\b")]
    private static partial Regex NumberedMonth();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    // A version number such as v1.2.10 is no date.
    [GeneratedRegex(@"[a-z][0-9]|[0-9],[0-9]|^[0-9]{1,3}([.\s][0-9]{3})+")]
    private static partial Regex Foreign();
}
