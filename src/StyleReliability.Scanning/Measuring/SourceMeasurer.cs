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
            return Measure(path, source, settings, text, options);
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

    private static object Measure(string path, Source source, Settings settings, string text, ScanOptions? options)
    {
        if (settings.Generated ?? GeneratedCode.HasGeneratedName(path))
            return Skip(path, text, SkippedFile.Generated);
        var isRazor = RazorFile.IsRazor(path);
        if (isRazor ? RazorFile.IsTooDeep(text) : BracketDepth.FirstTooDeep(text) >= 0)
            return Skip(path, text, $"nested deeper than the limit of {BracketDepth.Limit}");
        if (!isRazor && settings.Sees(Capability.DirectiveLimit) && DirectiveLoad.IsTooHeavy(text))
            return Skip(path, text, $"more directives than the limit, a chain of {DirectiveLoad.MaxBranches:N0} #elif");

        var file = new DecodedFile(path, source, settings, text);
        return isRazor ? MeasureRazor(file, options) : MeasureCSharp(file, razor: null, options);
    }

    // The bundled parser goes first, since the analyzer has no other and a baseline must hold on a machine with no SDK.
    private static object MeasureRazor(DecodedFile file, ScanOptions? options)
    {
        var page = new RazorPage(file.Path, file.Text, file.Settings, default);
        object MeasureAs(RazorFile razor)
        {
            var result = MeasureCSharp(file, razor, options);
            return result is ScannedFile scanned
                ? scanned with
                {
                    Measure = page.Relocated(scanned.Measure, razor, file.Source.Project.ParseOptions),
                }
                : result;
        }

        var bundled = MeasureAs(page.Read());
        var isInDoubt = bundled is ScannedFile { SyntaxError: not null } && file.Settings.Sees(Capability.CurrentRazor);
        if (!isInDoubt || SdkRazorCompiler.Installed is not { } compiler)
            return bundled;

        var compiled = MeasureAs(page.Read(SiblingMask.Parse(file.Text, text => compiler.Parse(file.Path, text))));
        return compiled is ScannedFile { SyntaxError: null } ? compiled : bundled;
    }

    // The measure of a Razor file is still at the positions of its C#.
    private static object MeasureCSharp(DecodedFile file, RazorFile? razor, ScanOptions? options)
    {
        var (path, source, settings, text) = file;
        var tree = CSharpSyntaxTree.ParseText(
            SourceText.From(razor?.CSharp ?? text),
            source.Project.ParseOptions,
            source.FullPath
        );
        if (GeneratedCode.IsFile(tree, settings))
            return Skip(path, text, SkippedFile.Generated);

        var error = VariantTrees.FirstError(tree);
        if (error?.Id == TooDeepForTheCompiler)
            return Skip(path, text, "nested deeper than the compiler can parse");

        var summary = new SyntaxSummary(options);
        var (measure, hasSoundVariant) = MeasureVariants(tree, source, settings, variant =>
            summary.Read(new(variant, razor))
        );
        error = hasSoundVariant ? null : error;
        var errorLine = razor is null
            ? error?.Location.GetLineSpan().StartLinePosition.Line + 1
            : razor.ErrorLine(error);
        return summary.AddTo(new(path, source, settings, measure) { SyntaxError = errorLine });
    }

    private static SkippedFile Skip(string path, string text, string reason) =>
        new(path, reason, text.AsSpan().TrimEnd().Count('\n') + 1);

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

    private sealed record DecodedFile(string Path, Source Source, Settings Settings, string Text);
}
