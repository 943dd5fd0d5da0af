using Microsoft.CodeAnalysis.CSharp;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Tells whether a file that cannot be measured is generated, by its name and its first lines.</summary>
internal static class GeneratedSigns
{
    private const int OpeningLetters = 4096;

    public static bool AreIn(Source source, Settings settings)
    {
        if (settings.Generated is { } isGenerated)
            return isGenerated;
        if (GeneratedCode.HasGeneratedName(source.FullPath))
            return true;

        var header = SyntaxFactory.ParseLeadingTrivia(OpeningOf(source)).ToFullString();
        return GeneratedCode.IsFile(CSharpSyntaxTree.ParseText(header), settings);
    }

    private static string OpeningOf(Source source)
    {
        try
        {
            using var reader = source.Content is { } bytes
                ? new StreamReader(new MemoryStream(bytes))
                : new StreamReader(source.FullPath);
            var letters = new char[OpeningLetters];
            return new(letters, 0, reader.ReadBlock(letters));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
