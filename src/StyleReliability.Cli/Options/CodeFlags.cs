using System.CommandLine;
using StyleReliability.Gating;
using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rules.Modularity;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Cli.Options;

/// <summary>The settings that say which code is measured and how. Every command that reads them gets the same scan.</summary>
internal sealed class CodeFlags
{
    private readonly Setting<Preset?> profile = Setting.One<Preset?>(
        "--profile NAME",
        "profile",
        "modern, relaxed, strict or classic, in place of the projects' own preset",
        value => Enum.Parse<Preset>(value.Choice("modern", "relaxed", "strict", "classic"), ignoreCase: true)
    );
    private readonly Setting<bool> excludeTests = Setting.Switch(
        "--exclude-tests",
        "excludeTests",
        "Leave out test code"
    );
    private readonly Setting<string[]> define = Setting.Texts(
        "--define SYMBOL",
        "define",
        "A preprocessor symbol. With none, a folder's every #if branch is measured"
    );
    private readonly Setting<bool> duplicates = Setting.Switch("--duplicates", "duplicates", "Find copied code");
    private readonly Setting<bool> largeClasses = Setting.Switch(
        "--large-classes",
        "largeClasses",
        $"Find classes that do too much ({LargeClass.RuleId})"
    );
    private readonly Setting<bool> design = Setting.Switch(
        "--design",
        "design",
        "Measure coupling, cohesion, inheritance and cycles, and find copied code"
    );

    public CodeFlags()
    {
        MaxDuplication.Needs = duplicates;
        MaxCycles.Needs = design;
    }

    public Setting<string[]> Exclude { get; } = new(CommonOptions.Exclude(), file => file.Texts("exclude"));

    public Setting<double?> MaxDuplication { get; } =
        Setting.Percent(
            $"{DuplicationTarget.OptionName} PERCENT",
            "maxDuplication",
            "Fail when more of the product's lines than this are copies"
        );

    public Setting<int?> MaxCycles { get; } =
        Setting.One<int?>(
            $"{CyclesTarget.OptionName} N",
            "maxCycles",
            "Fail on more than N cycles among namespaces",
            value => value.Count()
        );

    public Setting[] Measuring => [profile, Exclude, excludeTests, define, largeClasses, duplicates, design];

    /// <summary>For a command that takes these from the file alone.</summary>
    public IEnumerable<Option> OffSwitches => Measuring.Select(setting => setting.Off);

    /// <summary>A limit turns on the check that it needs.</summary>
    public ScanRequest Read(Arguments arguments, string[] paths, Terminal terminal)
    {
        var maxCycles = arguments.Get(MaxCycles);
        var maxDuplication = arguments.Get(MaxDuplication);
        var measuresDesign = arguments.Get(design) || maxCycles is not null;
        var needsCopies = arguments.Get(duplicates) || measuresDesign || maxDuplication is not null;
        var options = new ScanOptions(terminal)
        {
            Preset = arguments.Get(profile),
            Symbols = [.. (arguments.Get(define) ?? []).SelectMany(Project.Split)],
            Excludes = arguments.Get(Exclude) ?? [],
            ExcludesTests = arguments.Get(excludeTests),
            OptedIn = arguments.Get(largeClasses) ? [LargeClass.RuleId] : [],
            FindsCopies = needsCopies && !arguments.IsTurnedOff(duplicates),
            SettingsFolder = arguments.File?.Folder,
        };
        return new(paths, options) { MeasuresDesign = measuresDesign };
    }
}
