using System.Text;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Setup;

internal enum FileAction
{
    Create,
    Extend,
    Keep,
}

/// <summary>A file that setting up concerns.</summary>
/// <param name="Shown">What is new in it, or a summary of that.</param>
internal sealed record PlannedFile(string Path, FileAction Action, string Shown, byte[] Content)
{
    /// <summary>One that is there already is kept as it is.</summary>
    public static PlannedFile New(string path, string text) =>
        System.IO.Path.Exists(path) ? Kept(path) : new(path, FileAction.Create, text, Encoding.UTF8.GetBytes(text));

    public static PlannedFile Kept(string path) => new(path, FileAction.Keep, "", []);

    public static string Template(string name) => EmbeddedText.Read(typeof(PlannedFile), name);

    public void Write()
    {
        if (Action != FileAction.Keep)
            AtomicFile.Write(Path, stream => stream.Write(Content));
    }
}
