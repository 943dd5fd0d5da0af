using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// A project's rule set and its switches for warnings, as the compiler's own command line reads them.
/// </summary>
internal static class WarningSwitches
{
    /// <summary>In the order in which the build passes them.</summary>
    public static CompilationOptions Parse(Func<string, string> property, string folder)
    {
        IEnumerable<string> Listed(string option, string name) =>
            Project.Split(property(name)).Select(id => $"{option}:{id}");
        List<string> switches = [.. Listed("/nowarn", "NoWarn")];
        if (property("TreatWarningsAsErrors").Equals("true", StringComparison.OrdinalIgnoreCase))
            switches.Add("/warnaserror+");
        if (property("CodeAnalysisRuleSet") is [_, ..] rules)
            switches.Add($"/ruleset:\"{rules.Replace('\\', '/')}\"");
        switches.AddRange([
            .. Listed("/warnaserror+", "WarningsAsErrors"),
            .. Listed("/warnaserror-", "WarningsNotAsErrors"),
        ]);
        return CSharpCommandLineParser.Default.Parse(switches, folder, sdkDirectory: null).CompilationOptions;
    }

    /// <summary>The severity that they force on a rule, before any <c>.editorconfig</c>.</summary>
    public static ReportDiagnostic? Forced(this CompilationOptions options, string id) =>
        options.SpecificDiagnosticOptions.GetValueOrDefault(id) is not ReportDiagnostic.Default and var forced
            ? forced
            : null;

    public static bool Promotes(this CompilationOptions options, string id) =>
        options.GeneralDiagnosticOption == ReportDiagnostic.Error && !options.SpecificDiagnosticOptions.ContainsKey(id);
}
