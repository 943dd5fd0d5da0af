using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace StyleReliability.Metrics.Razor;

/// <summary>The parser of Razor 6, which is the last that ships as a package. Nothing else touches it.</summary>
internal static class BundledRazorParser
{
    // Each pass parses the whole file. Beyond this many, the rest is left to show as a syntax error.
    private const int MaxPasses = 200;

    private static readonly RazorProjectEngine Engine = RazorProjectEngine.Create(
        RazorConfiguration.Default,
        new NoFiles(),
        builder =>
        {
            // What comes after this phase only writes the plumbing.
            var lowering = builder.Phases.IndexOf(
                builder.Phases.OfType<IRazorIntermediateNodeLoweringPhase>().Single()
            );
            while (builder.Phases.Count > lowering + 1)
                builder.Phases.RemoveAt(lowering + 1);
            SectionDirective.Register(builder);
        }
    );

    /// <summary>Reads a file as today's compiler does, by masking the C# that Razor 6 would misread.</summary>
    /// <remarks>
    /// Only a parse tells C# from markup, and it is right only up to the first place that it misreads. So that place is
    /// masked, and the file is parsed again.
    /// </remarks>
    public static RazorDocument ParseMasked(
        string path,
        string text,
        RazorDocument unmasked,
        CancellationToken cancellation
    )
    {
        var document = unmasked;

        // In a component, "section" is a name like any other.
        if (RazorDocument.IsComponent(path) && text.Contains("@section"))
        {
            text = text.Replace("@section", "@_ection");
            document = Parse(path, text);
        }

        for (var pass = 0; pass < MaxPasses && CSharpMask.MaskNext(text, document) is { } masked; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            text = masked;
            document = Parse(path, text);
        }

        return document;
    }

    public static RazorDocument Parse(string path, string text) =>
        SiblingMask.Parse(text, masked => ParseAsItIs(path, masked));

    private static RazorDocument ParseAsItIs(string path, string text)
    {
        var kind = RazorDocument.IsComponent(path) ? FileKinds.Component : FileKinds.Legacy;
        var document = Engine.Process(RazorSourceDocument.Create(text, "page"), kind, [], []);
        var errors = document
            .GetSyntaxTree()
            .Diagnostics.Where(found => found.Severity == RazorDiagnosticSeverity.Error)
            .Select(found => new RazorError(found.Id, found.Span.AbsoluteIndex));
        return new(Convert(document.GetDocumentIntermediateNode(), parent: null), [.. errors]);
    }

    private static RazorNode Convert(IntermediateNode node, IntermediateNode? parent) =>
        new(
            KindOf(node, parent),
            node.Source is { } source ? new(source.AbsoluteIndex, source.Length) : default,
            [.. node.Children.Select(child => Convert(child, node))]
        );

    private static RazorNodeKind KindOf(IntermediateNode node, IntermediateNode? parent) =>
        node switch
        {
            IntermediateToken when parent is CSharpCodeIntermediateNode => RazorNodeKind.Code,
            IntermediateToken { IsCSharp: true } => RazorNodeKind.Expression,
            TemplateIntermediateNode => RazorNodeKind.Template,
            _ when RazorDocument.HoldsMembers(DirectiveOf(node)?.Directive) => RazorNodeKind.Members,
            _ => RazorNodeKind.Container,
        };

    private static DirectiveDescriptor? DirectiveOf(IntermediateNode node) =>
        (node as DirectiveIntermediateNode)?.Directive ?? (node as MalformedDirectiveIntermediateNode)?.Directive;

    private sealed class NoFiles : RazorProjectFileSystem
    {
        public override IEnumerable<RazorProjectItem> EnumerateItems(string basePath) => [];

        public override RazorProjectItem GetItem(string path) => throw new NotSupportedException();

        public override RazorProjectItem GetItem(string path, string fileKind) => throw new NotSupportedException();
    }
}
