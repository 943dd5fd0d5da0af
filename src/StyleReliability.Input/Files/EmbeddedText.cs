namespace StyleReliability.Input.Files;

/// <summary>The text files that are built into the tool.</summary>
internal static class EmbeddedText
{
    /// <param name="neighbour">A type of the assembly that has the file.</param>
    public static string Read(Type neighbour, string name)
    {
        using var reader = new StreamReader(neighbour.Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
