namespace StyleReliability.Metrics.Razor;

/// <summary>The text of a Razor file, and the ways to read it.</summary>
internal sealed class RazorPage(string path, string text, Settings settings, CancellationToken cancellation)
{
    private readonly RazorDocument unmasked = BundledRazorParser.Parse(path, text);

    /// <summary>Reads it with the bundled parser, as the edition of the settings does.</summary>
    public RazorFile Read() =>
        settings.Sees(Capability.CurrentRazor)
            ? Read(BundledRazorParser.ParseMasked(path, text, unmasked, cancellation))
            : ReadAsRazor6();

    /// <summary>Reads it as some parser has parsed it.</summary>
    public RazorFile Read(RazorDocument document) => new(path, text, RazorCode.FromDocument(document, text));

    /// <summary>
    /// A measure of <see cref="RazorFile.CSharp"/> as one of this page. A finding that Razor 6 leads to as well has the
    /// fingerprint that it has there, so that every baseline knows it.
    /// </summary>
    public FileMeasure Relocated(FileMeasure measure, RazorFile file, CSharpParseOptions options)
    {
        measure = file.Relocated(measure);
        if (measure.AllFindings.Count == 0 || ReadAsRazor6() is var earlier && earlier.CSharp == file.CSharp)
            return measure;

        var tree = CSharpSyntaxTree.ParseText(earlier.CSharp, options, cancellationToken: cancellation);
        var fingerprints = earlier
            .Relocated(FileMeasurer.Measure(tree, settings, cancellation))
            .AllFindings.ToLookup(finding => (finding.Rule, finding.Span), finding => finding.Fingerprint);
        Finding WithEarlierFingerprint(Finding finding) =>
            finding with
            {
                Fingerprint = fingerprints[(finding.Rule, finding.Span)].DefaultIfEmpty(finding.Fingerprint).First(),
            };

        return measure with
        {
            AllFindings = [.. measure.AllFindings.Select(WithEarlierFingerprint)],
        };
    }

    private RazorFile ReadAsRazor6() => new(path, text, RazorCode.FromRazor6(unmasked, text));
}
