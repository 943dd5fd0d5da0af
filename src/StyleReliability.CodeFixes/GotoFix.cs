namespace StyleReliability.CodeFixes;

/// <summary>Turns the jumps to a label into <c>return</c>, <c>break</c> or <c>continue</c>, or into a loop.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class GotoFix() : TextFix("Replace the goto", "SR2001", "SR2002", "SR2003")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        if (file.Source.Jumps.FirstOrDefault(found => found.Goto.Span == span) is not { } jump)
            return [];
        var all = file.Source.Jumps.Where(other => other.Label == jump.Label).ToList();
        var holder = jump.Labeled.Parent!;

        // Code that is switched off may jump here too.
        var hasVariants = file.Source.Directives.Exists(directive =>
            directive is BranchingDirectiveTriviaSyntax && holder.Span.Contains(directive.SpanStart)
        );
        if (hasVariants || all.Exists(other => file.Source.Comments.AnyIn(other.Goto.Span)))
            return [];
        if (jump.IsBackward && !jump.Exits)
            return GotoLoop.Edits(file, all);
        return Replacements(file, jump).Distinct().SelectMany(text => Replace(file, all, jump, text));
    }

    private static Edit[] Replace(FixedFile file, List<Jump> all, Jump asked, string text)
    {
        var changes = all.Where(jump => Replacements(file, jump).Contains(text))
            .Select(jump => new TextChange(jump.Goto.Span, text))
            .ToList();
        if (changes.Count < all.Count)
            return [new(changes)];
        var label = asked.Label;
        var name = TextSpan.FromBounds(label.SpanStart, label.ColonToken.Span.End);
        if (file.Source.Comments.AnyIn(name))
            return [];
        var shareLine = file.Source.Layout.LineOf(name.End) == file.Source.Layout.LineOf(label.Statement.SpanStart);
        var wholeGoes = file.Source.Comments.AnyIn(label.Span)
            ? []
            : new[] { new Edit([.. changes, file.Remove(label.Span)]) };
        var nameGoes = new Edit([.. changes, file.Remove(name)], shareLine ? label.FullSpan : null);

        // An exit that only the jumps led to goes with its label, or it would be unreachable.
        if (label.Statement is EmptyStatementSyntax)
            return [.. wholeGoes, nameGoes];
        return label.Statement == asked.Landing && asked.Exits && !IsFallenInto(asked, file.Model)
            ? wholeGoes
            : [nameGoes];
    }

    private static bool IsFallenInto(Jump jump, SemanticModel model) =>
        jump.Labeled != jump.Label
        || jump.Labeled.Parent!.ChildNodes().TakeWhile(node => node != jump.Labeled).LastOrDefault()
            is not StatementSyntax previous
        || model.AnalyzeControlFlow(previous) is not { Succeeded: true, EndPointIsReachable: false };

    private static IEnumerable<string> Replacements(FixedFile file, Jump jump)
    {
        var between = jump.Goto.Ancestors().TakeWhile(outer => outer != jump.Labeled.Parent).ToList();
        if (jump.Exits && jump.Landing is null)
            return ["return;", "yield break;"];
        if (jump.Exits && CanRunEarly(jump, between, file.Model))
            return [jump.Landing!.ToString()];
        if (jump.IsBackward)
            return [];
        if (
            between.Find(outer => outer.IsLoop() || outer is SwitchStatementSyntax) is StatementSyntax left
            && left.Next() == jump.Labeled
        )
            return ["break;"];
        var endsLoopBody =
            jump.Landing is null && jump.Labeled.Parent is BlockSyntax { Parent: { } loop } && loop.IsLoop();
        return endsLoopBody && !between.Exists(NodeExtensions.IsLoop) ? ["continue;"] : [];
    }

    // Leaving a try, using, lock or foreach runs code or changes who catches, so only an exit that reads nothing can
    // move inside one.
    private static bool CanRunEarly(Jump jump, List<SyntaxNode> between, SemanticModel model)
    {
        var landing = jump.Landing!;
        if (landing is YieldStatementSyntax or ReturnStatementSyntax { Expression: null })
            return true;
        if (
            landing is ReturnStatementSyntax { Expression: LiteralExpressionSyntax value }
            && !model.GetConversion(value).IsUserDefined
        )
            return true;
        return !between.Exists(RunsCodeOnLeaving)
            && landing
                .DescendantNodes()
                .OfType<SimpleNameSyntax>()
                .All(name =>
                    model
                        .LookupSymbols(name.SpanStart, name: name.Identifier.ValueText)
                        .SequenceEqual(
                            model.LookupSymbols(jump.Goto.SpanStart, name: name.Identifier.ValueText),
                            SymbolEqualityComparer.Default
                        )
                );
    }

    private static bool RunsCodeOnLeaving(SyntaxNode scope) =>
        scope
            is TryStatementSyntax
                or UsingStatementSyntax
                or LockStatementSyntax
                or FixedStatementSyntax
                or CheckedStatementSyntax
                or CommonForEachStatementSyntax
        || scope.ChildNodes().Any(GotoLoop.IsUsingDeclaration);
}
