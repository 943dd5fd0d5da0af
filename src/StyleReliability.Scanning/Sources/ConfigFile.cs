using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Scanning.Sources;

/// <summary>An <c>.editorconfig</c> or a global file, and whether it says anything to us.</summary>
internal sealed class ConfigFile
{
    private static readonly string[] Marks =
    [
        Settings.Prefix,
        "dotnet_diagnostic.sr",
        "dotnet_analyzer_diagnostic",
        "generated_code",
    ];

    public ConfigFile(string path, string text)
    {
        Path = path;
        Text = text;
        NeedsCompiler = Array.Exists(Marks, mark => text.Contains(mark, StringComparison.OrdinalIgnoreCase));
        var section = "";
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line.StartsWith('['))
                section = line;
            else if (line.Split('=', ':') is [var key, var value, ..])
                Read(section, key.Trim(), value.Split('#', ';')[0].Trim());
        }
    }

    public string Path { get; }

    public string Text { get; }

    /// <summary>
    /// Whether it has more for us than one line length for all C#. Roslyn compiles a regular expression for each
    /// section, which would add a third to the scan of one file, so only such files are given to it.
    /// </summary>
    public bool NeedsCompiler { get; private set; }

    public string? LineLength { get; private set; }

    public bool IsRoot { get; private set; }

    private void Read(string section, string key, string value)
    {
        if (section == "" && key.Equals("root", StringComparison.OrdinalIgnoreCase))
            IsRoot = value.Equals("true", StringComparison.OrdinalIgnoreCase);

        if (!key.Equals(LongLine.EditorConfigKey, StringComparison.OrdinalIgnoreCase))
            return;

        LineLength = value;
        NeedsCompiler |=
            section is not ("[*]" or "[*.cs]") || !Path.EndsWith(".editorconfig", StringComparison.Ordinal);
    }
}
