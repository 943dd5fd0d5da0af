using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Razor;

namespace StyleReliability.Scanning.Sources;

/// <summary>A file to measure.</summary>
internal sealed record Source(string FullPath, Project Project)
{
    public const long MaxBytes = 10 * InputFile.Megabyte;

    /// <summary>The bytes, where they come from history and not from the disk.</summary>
    public byte[]? Content { get; init; }

    /// <summary>Whether the symbols are unknown, so that every branch of an <c>#if</c> is measured.</summary>
    public bool HasAllBranches { get; init; }

    /// <summary>How the other target frameworks and projects that have the file read it.</summary>
    public IReadOnlyList<CSharpParseOptions> OtherParseOptions { get; init; } = [];

    public static bool IsMeasured(string path) => Paths.HasExtension(path, ".cs") || RazorFile.IsRazor(path);

    /// <summary>The lines of a file that was measured, for a second look. They are not kept from the first.</summary>
    public SourceText ReadText() => SourceText.From(TextEncoding.Decode(ReadBytes() ?? []) ?? "");

    /// <summary><see langword="null"/> over the limit. A pipe or a device has no length, and is never opened.</summary>
    public byte[]? ReadBytes()
    {
        if (Content is { } content)
            return content.Length > MaxBytes ? null : content;
        var file = new FileInfo(FullPath);
        var isLink = file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        if (isLink && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target)
            file = target;
        if (file.Length == 0)
            return [];
        return file.Length > MaxBytes ? null : File.ReadAllBytes(FullPath);
    }
}
