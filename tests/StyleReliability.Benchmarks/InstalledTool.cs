namespace StyleReliability.Benchmarks;

/// <summary>The tool as a user has it, from the package in <c>artifacts</c>.</summary>
internal static class InstalledTool
{
    /// <summary>Returns the path of the program.</summary>
    public static string InstallIn(Scratch work)
    {
        work.Run(
                "dotnet",
                "tool",
                "install",
                "StyleReliability.Tool",
                "--version",
                Repository.Version,
                "--configfile",
                Repository.At("nuget/artifacts.config"),
                "--tool-path",
                "tool"
            )
            .Succeeded();
        return work["tool/stylerel"];
    }
}
