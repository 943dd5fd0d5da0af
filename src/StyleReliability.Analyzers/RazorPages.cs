using StyleReliability.Metrics.Razor;

namespace StyleReliability.Analyzers;

/// <summary>Measures the Razor files that a build hands to its analyzers beside the C# ones.</summary>
internal static class RazorPages
{
    /// <summary><see langword="null"/> for a file that is not measured.</summary>
    public static FileMeasure? Measure(AdditionalText page, ProjectSettings project, CancellationToken cancellation)
    {
        if (project.ReadForRazor(page) is not { } settings || page.GetText(cancellation)?.ToString() is not { } text)
            return null;
        if (RazorFile.IsTooDeep(text))
            return null;

        var razorPage = new RazorPage(page.Path, text, settings, cancellation);
        var razor = razorPage.Read();
        var tree = CSharpSyntaxTree.ParseText(razor.CSharp, project.ParseOptions, cancellationToken: cancellation);
        return razorPage
            .Relocated(FileMeasurer.Measure(tree, settings, cancellation), razor, project.ParseOptions)
            .WithoutImplementations(project.Contracts);
    }
}
