using System.CommandLine;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>The command line laid over a settings file. This is the one place where the two are merged.</summary>
internal sealed record Arguments(ParseResult Parsed, SettingsFile? File)
{
    /// <summary>The value on the command line, or else in the file unless it is turned off.</summary>
    public T? Get<T>(Setting<T> setting) => IsGiven(setting) ? FromCommandLine(setting) : FromFile(setting);

    public T? FromCommandLine<T>(Setting<T> setting) => IsGiven(setting) ? setting.FromCommandLine(Parsed) : default;

    public T? FromFile<T>(Setting<T> setting) =>
        File is null || IsTurnedOff(setting) ? default : setting.FromFile(File);

    /// <summary>The operands, or else the file's paths, or else a default.</summary>
    public string[] Paths(string[] operands, string otherwise = ".")
    {
        var paths = operands.Length > 0 ? operands : File?.PathsOf("paths");
        return paths is [_, ..] ? paths : [otherwise];
    }

    public bool IsGiven(Setting setting)
    {
        if (Parsed.GetResult(setting.Option) is not { Implicit: false })
            return false;
        if (TurnedOffBy(setting) is { } off)
            throw new InputException($"{setting.Option.Name} and {off.Name} contradict each other; leave one out");
        return true;
    }

    public bool IsTurnedOff(Setting setting) => TurnedOffBy(setting) is not null;

    private Option? TurnedOffBy(Setting setting)
    {
        if (Parsed.GetValue(setting.Off))
            return setting.Off;
        return setting.Needs is { } needed ? TurnedOffBy(needed) : null;
    }
}

/// <summary>Finds a command's settings file, unless the user wants none.</summary>
/// <param name="example">An option that turns off one of the command's settings.</param>
internal sealed class SettingsFlag(string example)
{
    public Option<bool> Ignore { get; } =
        Declare.Switch(
            "--no-settings",
            $"Ignore stylerel.json. To turn off one setting, put 'no-' before its option, such as {example}"
        );

    /// <summary>With the file nearest to the first of the paths that has one.</summary>
    public Arguments Read(ParseResult parsed, params string[] paths)
    {
        var files = parsed.GetValue(Ignore) ? [] : paths.Select(SettingsFile.Near);
        return new(parsed, files.FirstOrDefault(file => file is not null));
    }
}
