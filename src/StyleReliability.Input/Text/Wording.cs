namespace StyleReliability.Input.Text;

/// <summary>Numbers and lists as people read them.</summary>
internal static class Wording
{
    private const int MaxQuoteLength = 60;
    private const int DefaultDigits = 3;
    private const int MaxDecimals = 15;
    private const double MinWithoutExponent = 1e-4;
    private const double MaxWithoutExponent = 1e12;

    /// <summary>
    /// A number to a few significant digits. Whole parts are never rounded, and what is unknown is a dash.
    /// </summary>
    public static string Significant(double? value, int digits = DefaultDigits)
    {
        if (value is not { } number || double.IsNaN(number))
            return "-";
        if (double.IsInfinity(number))
            return "no limit";
        if (number == 0)
            return "0";
        if (Math.Abs(number) is < MinWithoutExponent or > MaxWithoutExponent)
            return number.ToString($"0.{new string('#', digits - 1)}e0", null);
        var decimals = Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, MaxDecimals);
        return number.ToString("#,0." + new string('#', decimals), null);
    }

    /// <summary>A chance, with as many nines as it takes to tell it from 1.</summary>
    public static string Nines(double? chance)
    {
        const int usual = 6;
        if (chance is not (> 0 and < 1))
            return Significant(chance, usual);
        var nines = (int)-Math.Log10(1 - chance.Value);
        return Significant(chance, Math.Clamp(nines + DefaultDigits, usual, MaxDecimals));
    }

    public static string Percent(double share) => $"{share * 100:0.#}%";

    public static string CountOf(double count, string noun) =>
        $"{Significant(count)} {(Significant(count) == "1" ? noun : Plural(noun))}";

    public static string Plural(string noun) =>
        noun switch
        {
            [.., 'x' or 's'] => noun + "es",
            [.., not ('a' or 'e'), 'y'] => noun[..^1] + "ies",
            _ => noun + "s",
        };

    public static string Join(IReadOnlyList<string> items, string conjunction = "and") =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {conjunction} {items[^1]}";

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string FirstFew(IReadOnlyList<string> items, int count, string conjunction = "and") =>
        Join(items.Count > count ? [.. items.Take(count), $"{items.Count - count:N0} more"] : items, conjunction);

    public static string Quote(string text) => $"'{Truncate(text, MaxQuoteLength)}'";

    /// <summary>An option with its value, as it can be pasted into a shell: <c>--where 'Team=Web shop'</c>.</summary>
    public static string Typed(string option, string value)
    {
        if (value.Length > 0 && value.All(letter => char.IsLetterOrDigit(letter) || "_.,=-".Contains(letter)))
            return $"{option} {value}";
        return $"{option} '{value.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    public static string Truncate(string text, int length)
    {
        if (text.Length <= length)
            return text;
        var splitsPair = char.IsLowSurrogate(text[length]);
        return text[..(splitsPair ? length - 1 : length)] + "…";
    }

    public static string Sentence(string text) => text.EndsWith('.') || text.EndsWith('?') ? text : text + ".";

    public static string Day(DateOnly day) => $"{day:d MMM yyyy}";

    /// <summary>An enum's name as JSON and the command line spell it, such as "no-finite-estimate".</summary>
    public static string KebabCase(Enum value)
    {
        var name = value.ToString();
        for (var i = name.Length - 1; i > 0; i--)
            name = char.IsUpper(name[i]) ? name.Insert(i, "-") : name;
        return name.ToLowerInvariant();
    }
}
