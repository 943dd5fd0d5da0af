namespace StyleReliability.Common;

/// <summary>What a test needs besides the .NET SDK.</summary>
internal static class Prerequisite
{
    /// <summary>The path of a program on the PATH, or <see langword="null"/>.</summary>
    public static string FindProgram(string name) =>
        Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);

    /// <summary>Skips the test where something is missing. In CI, that is a failure.</summary>
    public static void Need(bool isThere, string reason)
    {
        Skip.If(!isThere && Environment.GetEnvironmentVariable("CI") is null, reason);
        Assert.True(isThere, reason);
    }
}
