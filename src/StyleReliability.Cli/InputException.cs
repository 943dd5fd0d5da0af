namespace StyleReliability.Cli;

/// <summary>Wrong usage or unusable input: one sentence that says what to do, with the file and line where they are known.</summary>
internal sealed class InputException(string problem, string? file = null, int line = 0)
    : Exception(
        file is null ? problem
        : line > 0 ? $"{file}, line {line}: {problem}"
        : $"{file}: {problem}"
    )
{
    /// <summary>Runs a calculation, and blames a file for the numbers that it refuses.</summary>
    public static T Blame<T>(string? file, int line, Func<T> calculation)
    {
        try
        {
            return calculation();
        }
        catch (ModelInputException error)
        {
            throw new InputException(error.Message, file, line);
        }
    }

    /// <summary>Such as "'rat' is not a key here; did you mean 'rate'?".</summary>
    public static string Unknown(string typed, string what, IEnumerable<string> known) =>
        $"{Quote(typed)} is not {what}"
        + (Spelling.Nearest(typed, known) is { } nearest ? $"; did you mean '{nearest}'?" : "");
}
