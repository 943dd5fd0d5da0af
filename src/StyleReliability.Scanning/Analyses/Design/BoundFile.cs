using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Design;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>A scanned file with its types bound.</summary>
internal sealed class BoundFile(ScannedFile file, SyntaxTree tree)
{
    private SourceSuppressions? suppressions;

    public ScannedFile File => file;

    public List<TypePart> Parts { get; } = [];

    /// <summary>Whether the compiler gave up on one of its types.</summary>
    public bool HasFailed { get; private set; }

    public BoundFile Bind(Compilation compilation)
    {
        var model = compilation.GetSemanticModel(tree, ignoreAccessibility: true);
        foreach (var declaration in TypePart.DeclarationsIn(tree.GetRoot()))
        {
            try
            {
                if (PartBinder.Bind(declaration, model, file.Measure) is { } part)
                    Parts.Add(part);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                HasFailed = true;
            }
        }

        return this;
    }

    public Site SiteOf(TextSpan span)
    {
        var lines = tree.GetLineSpan(span);
        static LineColumn PlaceOf(LinePosition position) => new(position.Line + 1, position.Character + 1);
        return new(file, span, PlaceOf(lines.StartLinePosition), PlaceOf(lines.EndLinePosition));
    }

    /// <summary>The site of a rule's finding about a node, with what may suppress it.</summary>
    public Site SiteOf(TextSpan span, SyntaxNode whole, Rule rule) =>
        WithSuppression(SiteOf(span), rule) with
        {
            Lines = SiteOf(whole.Span).Lines,
        };

    public Site WithSuppression(Site site, Rule rule)
    {
        suppressions ??= new(new SourceFile(tree, file.Settings, default));
        return site with
        {
            Symbol = SymbolPath.FromNode(tree.GetRoot().FindToken(site.Span.Start).Parent),
            IsSuppressed = suppressions.Cover(rule.Id, site.Span.Start),
        };
    }
}
