namespace StyleReliability.EndToEnd.Tests;

/// <summary>Runs <c>install.sh</c> or <c>install.ps1</c>.</summary>
internal static class InstallScript
{
    public const string Sh = "install.sh";
    public const string PowerShell = "install.ps1";

    private static readonly Lazy<Ran> PowerShellHome = new(AskPowerShellForItsFolder);

    /// <param name="caller">The current folder, and the variables.</param>
    /// <param name="script">The path of one of the two.</param>
    /// <param name="arguments">The script's own.</param>
    public static Ran Run(Scratch caller, string script, params string[] arguments)
    {
        if (Path.GetFileName(script) == Sh)
        {
            Skip.If(OperatingSystem.IsWindows(), "Windows has no POSIX shell of its own.");
            return caller.Run("sh", [script, .. arguments]);
        }

        string[] options = ["-NoProfile", "-ExecutionPolicy", "Bypass", "-File", script, .. arguments];
        if (OperatingSystem.IsWindows())
            return caller.Run("powershell", options);

        Prerequisite.Need(PowerShellHome.Value.ExitCode == 0, "PowerShell is missing; run 'dotnet tool restore'.");
        caller.Variables["POWERSHELL_TELEMETRY_OPTOUT"] = "1";
        return caller.Run("dotnet", [Path.Combine(PowerShellHome.Value.Output.Trim(), "pwsh.dll"), .. options]);
    }

    // A local tool is found only from below its manifest, and the script is to be called from elsewhere.
    private static Ran AskPowerShellForItsFolder()
    {
        using var folder = new Scratch();
        folder.CopyFrom(Repository.At(".config"), ".config");
        folder.Variables["POWERSHELL_TELEMETRY_OPTOUT"] = "1";
        return folder.Run("dotnet", "pwsh", "-NoProfile", "-Command", "$PSHOME");
    }
}
