using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace StyleReliability.Metrics.Razor;

/// <summary>
/// Where a Razor file has C#, as the Razor parser sees it. Nothing else in the product touches that parser.
/// </summary>
internal sealed class RazorCode
{
    private const string UnclosedBlock = "RZ1006";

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

    public RazorCode(string path, string text)
    {
        var kind = path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase) ? FileKinds.Component : FileKinds.Legacy;
        var document = Engine.Process(RazorSourceDocument.Create(text, "page"), kind, [], []);
        var pending = new Stack<(IntermediateNode Node, List<TextSpan> Into)>([
            (document.GetDocumentIntermediateNode(), Blocks),
        ]);
        while (pending.Count > 0)
        {
            var (node, into) = pending.Pop();
            if (node is CSharpCodeIntermediateNode)
                into.AddRange(node.Children.OfType<IntermediateToken>().Select(SpanOf).Where(span => !span.IsEmpty));
            if (node is TemplateIntermediateNode)
            {
                Templates.Add(SpanOf(node).Start);
                continue;
            }

            var inner = HoldsMembers(node) ? Members : into;
            foreach (var child in node.Children.Reverse().Where(child => child is not IntermediateToken))
                pending.Push((child, inner));
        }

        ErrorLine = document
            .GetSyntaxTree()
            .Diagnostics.Where(found => found.Id == UnclosedBlock)
            .Select(found => (int?)found.Span.LineIndex + 1)
            .FirstOrDefault();
    }

    /// <summary>The C# of <c>@code</c> and <c>@functions</c>.</summary>
    public List<TextSpan> Members { get; } = [];

    /// <summary>That of code blocks and control structures.</summary>
    public List<TextSpan> Blocks { get; } = [];

    /// <summary>Where markup stands as a value, as in <c>header = @&lt;h1&gt;</c>.</summary>
    public List<int> Templates { get; } = [];

    public int? ErrorLine { get; }

    private static bool HoldsMembers(IntermediateNode node) =>
        (
            (node as DirectiveIntermediateNode)?.Directive ?? (node as MalformedDirectiveIntermediateNode)?.Directive
        )?.Directive
            is "code"
                or "functions";

    private static TextSpan SpanOf(IntermediateNode node) =>
        node.Source is { } source ? new(source.AbsoluteIndex, source.Length) : default;

    private sealed class NoFiles : RazorProjectFileSystem
    {
        public override IEnumerable<RazorProjectItem> EnumerateItems(string basePath) => [];

        public override RazorProjectItem GetItem(string path) => throw new NotSupportedException();

        public override RazorProjectItem GetItem(string path, string fileKind) => throw new NotSupportedException();
    }
}
