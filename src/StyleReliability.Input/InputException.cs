using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input;

/// <summary>
/// Wrong usage or unusable input: one sentence that says what to do, with the file and line if known.
/// </summary>
internal sealed class InputException(string problem, string? file = null, int line = 0)
    : Exception(Placed(problem, file, line))
{
    /// <summary>From 1, or 0 where it is not known.</summary>
    public int Line { get; } = line;

    /// <summary>Such as "'rat' is not a key here; did you mean 'rate'?".</summary>
    public static string Unknown(string typed, string what, IEnumerable<string> known)
    {
        var hint = Spelling.Nearest(typed, known) is { } nearest ? $"; did you mean '{nearest}'?" : "";
        return $"{Quote(typed)} is not {what}{hint}";
    }

    public static InputException Missing(string name) => new($"{name} is missing; add it, or see --help");

    /// <summary>The system's own words, such as "No space left on device", without the path that .NET adds.</summary>
    public static string CauseOf(Exception error) => error.GetBaseException().Message.Split(" : '")[0].TrimEnd('.');

    private static string Placed(string problem, string? file, int line)
    {
        if (file is null)
            return problem;
        return line > 0 ? $"{file}, line {line}: {problem}" : $"{file}: {problem}";
    }
}
