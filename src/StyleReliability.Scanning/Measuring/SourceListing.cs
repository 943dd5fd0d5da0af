using StyleReliability.Input.Files;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Reads a measured file again, for a page to show.</summary>
internal static class SourceListing
{
    private const int MaxLineLength = 2000;

    /// <summary>
    /// The lines as the compiler counts them, with a line feed between them and the very long ones cut short.
    /// <see langword="null"/> if the file can no longer be read, or is a link to something other than source code.
    /// </summary>
    public static string? Read(ScannedFile file)
    {
        try
        {
            // A pull request could otherwise publish the job's secrets, with a link from a .cs name to any file.
            if (!Source.IsMeasured(Paths.ResolveLinks(file.FullPath)))
                return null;

            var lines = file.Source.ReadText().Lines;
            return string.Join('\n', lines.Select(line => Truncate(line.ToString(), MaxLineLength)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
