using System.Globalization;

namespace StyleReliability.Cli.Commands;

/// <summary>The values that a command was given, read and checked on demand.</summary>
internal sealed class Arguments(Dictionary<string, string[]> values, string[] operands, Terminal terminal)
{
    private const double DefaultConfidence = 0.9;

    public Terminal Terminal => terminal;

    public string[] Operands => operands;

    public double Confidence =>
        Number("--confidence") switch
        {
            null => DefaultConfidence,
            > 0 and < 1 and var given => given,
            _ => throw new InputException(
                $"--confidence is {Text("--confidence")}; give a number between 0 and 1, such as 0.9"
            ),
        };

    public static double ToNumber(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw new InputException($"{name} is {Quote(text)}; give a number, such as 12 or 0.5");

    public static InputException Missing(string name) => new($"{name} is missing; add it, or see --help");

    public bool Has(string name) => values.ContainsKey(name);

    public string[] All(string name) => values.GetValueOrDefault(name) ?? [];

    public string? Text(string name) => All(name) is [var text, ..] ? text : null;

    /// <summary>One of a few words, in lower case.</summary>
    public string? Choice(string name, params IReadOnlyList<string> choices) =>
        Text(name)?.ToLowerInvariant() is var text && (text is null || choices.Contains(text))
            ? text
            : throw new InputException($"{name} is {Quote(text)}; use {Join(choices, "or")}");

    public double? Number(string name, double least = 0, double most = double.MaxValue)
    {
        if (Text(name) is not { } text)
            return null;
        var number = ToNumber(name, text);
        if (number >= least && number <= most)
            return number;
        throw new InputException(
            $"{name} is {text}; give a number "
                + (most < double.MaxValue ? $"from {least} to {most}" : $"of {least} or more")
        );
    }

    public double Required(string name) => Number(name) ?? throw Missing(name);

    /// <summary>The numbers of a list, which must be there.</summary>
    public double[] Numbers(string name) =>
        Has(name) ? Array.ConvertAll(All(name), text => ToNumber(name, text)) : throw Missing(name);

    public int? Count(string name) => Has(name) ? Counts(name)[0] : null;

    public int[] Counts(string name) =>
        Array.ConvertAll(Numbers(name), number =>
            number is >= 0 and <= int.MaxValue && double.IsInteger(number)
                ? (int)number
                : throw new InputException($"{name} is {number}; give a whole number from 0 to 2 billion")
        );

    /// <summary>Adds values for options that the command line left out.</summary>
    public void Default(string name, string[] defaults) => values.TryAdd(name, defaults);
}
