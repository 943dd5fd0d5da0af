using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Input.Files;
using StyleReliability.Metrics;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Razor;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Metrics.Variants;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Reads, parses and measures one file. Whatever is wrong with it ends as a reason for skipping it.</summary>
internal static class SourceMeasurer
{
    private const string TooDeepForTheCompiler = "CS8078";

    /// <summary>A <see cref="ScannedFile"/> or a <see cref="SkippedFile"/>.</summary>
    public static object Measure(string path, Source source, Settings settings, ScanOptions? options = null)
    {
        try
        {
            if (source.ReadBytes() is not { } bytes)
                return new SkippedFile(path, $"over the limit of {Source.MaxBytes / InputFile.Megabyte} MB");
            if (TextEncoding.Decode(bytes) is not { } text)
                return new SkippedFile(path, "binary");
            return Measure(path, source, settings, text, new(options));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new SkippedFile(
                path,
                error is FileNotFoundException or DirectoryNotFoundException ? "not found" : "unreadable"
            );
        }
        catch (Exception error)
        {
            return new SkippedFile(path, $"could not be measured ({error.GetType().Name})");
        }
    }

    /// <summary>
    /// Loads the parser and the rules on a spare core, while the command line and the settings are still being read.
    /// </summary>
    public static void WarmUp()
    {
        const string sample =
            "namespace N; class C { int p; int P => p; void M(int a) { var b = a * 3; if (a > b && b > 0) { M(a); "
            + "} } }";
        Measure(
            "",
            new("", new(null, [], _ => "")) { Content = System.Text.Encoding.UTF8.GetBytes(sample) },
            SettingsReader.Read(SettingsSource.Empty)
        );
    }

    private static object Measure(string path, Source source, Settings settings, string text, SyntaxSummary summary)
    {
        SkippedFile Skip(string reason) => new(path, reason, text.AsSpan().TrimEnd().Count('\n') + 1);
        if (settings.Generated ?? GeneratedCode.HasGeneratedName(path))
            return Skip(SkippedFile.Generated);
        var isRazor = RazorFile.IsRazor(path);
        if (isRazor ? RazorFile.IsTooDeep(text) : BracketDepth.FirstTooDeep(text) >= 0)
            return Skip($"nested deeper than the limit of {BracketDepth.Limit}");

        var razor = isRazor ? new RazorFile(path, text) : null;
        var tree = CSharpSyntaxTree.ParseText(
            SourceText.From(razor?.CSharp ?? text),
            source.Project.ParseOptions,
            source.FullPath
        );
        if (GeneratedCode.IsFile(tree, settings))
            return Skip(SkippedFile.Generated);

        var error = VariantTrees.FirstError(tree);
        if (error?.Id == TooDeepForTheCompiler)
            return Skip("nested deeper than the compiler can parse");

        var (measure, hasSoundVariant) = MeasureVariants(tree, source, settings, variant =>
            summary.Read(new(variant, razor))
        );
        error = hasSoundVariant ? null : error;
        var errorLine = razor is null
            ? error?.Location.GetLineSpan().StartLinePosition.Line + 1
            : razor.ErrorLine(error);
        return summary.AddTo(
            new(path, source, settings, razor?.Relocated(measure) ?? measure) { SyntaxError = errorLine }
        );
    }

    // A file may parse only with one of its symbols, so an error counts only if no variant is sound.
    private static (FileMeasure Measure, bool HasSoundVariant) MeasureVariants(
        SyntaxTree tree,
        Source source,
        Settings settings,
        Action<SourceFile> visit
    )
    {
        var first = new SourceFile(tree, settings, default);
        visit(first);
        if (!first.Directives.Exists(directive => directive.IsKind(SyntaxKind.IfDirectiveTrivia)))
            return (FileMeasurer.Measure(first), false);

        var others = source.HasAllBranches
            ? new VariantTrees(tree).Others()
            : source.OtherParseOptions.Select(reading => CSharpSyntaxTree.ParseText(first.Text, reading));
        var merge = new VariantMerge();
        merge.Add(first);
        var hasSoundVariant = false;
        foreach (var other in others)
        {
            var variant = new SourceFile(other, settings, default, first.Text);
            visit(variant);
            merge.Add(variant);
            hasSoundVariant |= source.HasAllBranches;
        }

        return (merge.Result(), hasSoundVariant);
    }
}
