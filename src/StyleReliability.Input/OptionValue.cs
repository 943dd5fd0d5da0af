using System.Globalization;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input;

/// <summary>What the user typed for an option or a setting. Its errors name it.</summary>
internal sealed record OptionValue(string Name, string Text, string? File = null)
{
    public double Number()
    {
        var isNumber = double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && double.IsFinite(number))
            return number;
        throw Invalid(Quote(Text), "give a number, such as 12 or 0.5");
    }

    /// <summary>Both ends are allowed.</summary>
    public double Number(double min, double max = double.MaxValue)
    {
        var number = Number();
        if (number >= min && number <= max)
            return number;
        var range = max < double.MaxValue ? $"from {min} to {max}" : $"of {min} or more";
        throw Invalid(Text, $"give a number {range}");
    }

    public int Count()
    {
        var number = Number();
        if (number is >= 0 and <= int.MaxValue && double.IsInteger(number))
            return (int)number;
        throw Invalid($"{number}", "give a whole number from 0 to 2 billion");
    }

    /// <summary>One of a few words, in lower case.</summary>
    public string Choice(params IReadOnlyList<string> choices)
    {
        var word = Text.ToLowerInvariant();
        return choices.Contains(word) ? word : throw Invalid(Quote(word), $"use {Join(choices, "or")}");
    }

    public InputException Invalid(string shown, string advice) => new($"{Name} is {shown}; {advice}", File);
}
