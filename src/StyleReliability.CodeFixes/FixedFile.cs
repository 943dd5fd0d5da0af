using Microsoft.CodeAnalysis.Formatting;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.CodeFixes;

/// <summary>The document that fixes read, try their edits on, and change.</summary>
internal sealed class FixedFile(Document document, SemanticModel model, CancellationToken cancellation)
{
    private readonly Dictionary<(SyntaxNode Scope, string Name), string> claimed = [];
    private HashSet<string>? words;
    private ILookup<string, Diagnostic>? complaints;

    public SemanticModel Model => model;

    public SourceFile Source { get; } = new(model.SyntaxTree, SettingsReader.Read(SettingsSource.Empty), cancellation);

    private string NewLine =>
        Source.Text.Lines[0] is { } first && first.EndIncludingLineBreak - first.End == 2 ? "\r\n" : "\n";

    public static async Task<FixedFile?> OpenAsync(Document document, CancellationToken cancellation) =>
        await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model
            ? new(document, model, cancellation)
            : null;

    public SyntaxNode NodeAt(TextSpan span) => Source.Root.FindNode(span, getInnermostNodeForTie: true);

    /// <summary>Joins lines with the file's own line break.</summary>
    public string Lines(params string[] lines) => string.Join(NewLine, lines);

    /// <summary>
    /// The first of some names that nothing in the file or in scope has. The same meaning in the same scope gets the
    /// same name. A number is added only where all are taken.
    /// </summary>
    public string FreshName(IReadOnlyList<string> wanted, SyntaxNode scope, int position, string meaning)
    {
        words ??=
        [
            .. Source
                .Root.DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
        ];
        bool IsFree(string name) =>
            !words.Contains(name)
            && model.LookupSymbols(position, name: name).IsEmpty
            && (!claimed.TryGetValue((scope, name), out var other) || other == meaning);

        var numbered = Enumerable.Range(2, int.MaxValue - 2).Select(number => wanted[0] + number);
        var chosen = wanted.Concat(numbered).First(IsFree);
        claimed[(scope, chosen)] = meaning;
        return chosen;
    }

    public TextChange Remove(TextSpan span) => Edit.Remove(span, Source.Layout);

    /// <summary>Whether the edited file compiles with no error or warning that it did not have.</summary>
    public bool Accepts(IReadOnlyList<Edit> edits)
    {
        complaints ??= CompilerDiagnostics(model);
        var tree = model.SyntaxTree.WithChangedText(Source.Text.WithChanges(Changes(edits)));
        var after = CompilerDiagnostics(
            model.Compilation.ReplaceSyntaxTree(model.SyntaxTree, tree).GetSemanticModel(tree)
        );
        return after.All(same => same.Count() <= complaints[same.Key].Count());
    }

    public async Task<Document> ApplyAsync(IReadOnlyList<Edit> edits, CancellationToken token)
    {
        var changes = Changes(edits);
        var edited = document.WithText(Source.Text.WithChanges(changes));
        var spans = edits
            .Where(edit => edit.Layout is not null)
            .Select(edit => changes.Follow(edit.Layout!.Value))
            .ToList();
        if (spans.Count == 0)
            return edited;
        var options = (await document.GetOptionsAsync(token).ConfigureAwait(false)).WithChangedOption(
            FormattingOptions.NewLine,
            NewLine
        );
        if (IndentUnit() is { } unit)
        {
            options = options.WithChangedOption(FormattingOptions.UseTabs, unit[0] == '\t');
            if (unit[0] == ' ')
                options = options.WithChangedOption(FormattingOptions.IndentationSize, unit.Length);
        }

        return await Formatter.FormatAsync(edited, spans, options, token).ConfigureAwait(false);
    }

    private static List<TextChange> Changes(IReadOnlyList<Edit> edits) =>
        [
            .. edits
                .SelectMany(edit => edit.Changes)
                .Distinct()
                .OrderBy(change => change.Span.Start)
                .ThenBy(change => change.Span.End),
        ];

    // How much deeper than its type a member stands.
    private string? IndentUnit() =>
        Source
            .Types.Select(type => type.Node)
            .OfType<TypeDeclarationSyntax>()
            .Where(type =>
                type.Members.Count > 0 && Source.Layout.CompareIndent(type.Members[0].SpanStart, type.SpanStart) > 0
            )
            .Select(type =>
                Source
                    .Text.ToString(Source.Layout.IndentAt(type.Members[0].SpanStart))
                    .Substring(Source.Layout.IndentAt(type.SpanStart).Length)
            )
            .FirstOrDefault();

    private ILookup<string, Diagnostic> CompilerDiagnostics(SemanticModel of) =>
        of.GetDiagnostics(null, cancellation)
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .ToLookup(diagnostic => diagnostic.Id);
}
