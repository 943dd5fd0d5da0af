using System.CommandLine;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>An option that <c>stylerel.json</c> can set too. With "no-" before its name, it turns that off.</summary>
internal abstract class Setting(Option option)
{
    public Option Option => option;

    /// <summary>The help explains these once, under <c>--no-settings</c>.</summary>
    public Option<bool> Off { get; } = new("--no-" + option.Name[2..]) { Arity = ArgumentArity.Zero, Hidden = true };

    /// <summary>The check that this one is a limit on. Turning that off turns this off too.</summary>
    public Setting? Needs { get; set; }

    public Option[] Options => [option, Off];

    /// <summary>The options of several settings, each with the one that turns it off.</summary>
    public static IEnumerable<Option> OptionsOf(params IEnumerable<Setting> settings) =>
        settings.SelectMany(setting => setting.Options);

    public static Setting<bool> Switch(string name, string key, string help) =>
        new(Declare.Switch(name, help), file => file.IsOn(key));

    public static Setting<T> One<T>(string usage, string key, string help, Func<OptionValue, T> parse) =>
        new(Declare.One(usage, help, parse), file => file.Value(key) is { } value ? parse(value) : default);

    public static Setting<string> Text(string usage, string key, string help) =>
        One(usage, key, help, value => value.Text);

    public static Setting<double?> Percent(string usage, string key, string help) =>
        One<double?>(usage, key, help, value => value.Number(0, 100));

    public static Setting<string[]> Texts(string usage, string key, string help) =>
        new(Declare.Texts(usage, help), file => file.Texts(key));
}

/// <param name="read">Takes the value from the file, or the default where it has none.</param>
internal sealed class Setting<T>(Option<T> option, Func<SettingsFile, T?> read) : Setting(option)
{
    public T? FromCommandLine(ParseResult parsed) => parsed.GetValue(option);

    public T? FromFile(SettingsFile file) => read(file);
}
