namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>Works out how one variable can cross into and out of a run, with nothing else changed.</summary>
/// <param name="staysPut">Tells a declaration that must not move, since another cut takes it.</param>
internal sealed class VariableCrossing(LocalVariable variable, BoundRun run, Func<SyntaxNode, bool> staysPut)
{
    private readonly List<IdentifierNameSyntax> inside = variable.Uses.FindAll(run.Holds);
    private readonly List<IdentifierNameSyntax> outside = variable.Uses.FindAll(use => !run.Holds(use));
    private readonly SyntaxNode? home =
        variable.Declaration is AccessorDeclarationSyntax
            ? variable.Declaration
            : BoundRun.FunctionOf(variable.Declaration);

    private bool IsDeclaredInside => run.Run.Span.Contains(variable.Position);

    /// <summary>Whether it has to cross at all.</summary>
    public bool IsNeeded => (IsDeclaredInside ? outside : inside).Count > 0;

    private bool IsCapturedInside => inside.Exists(use => BoundRun.FunctionOf(use) != run.Function);

    private bool IsAliased => variable.Uses.Exists(use => Mutation.MakesAlias(use, run.Model));

    /// <summary><see langword="null"/> where it cannot cross safely.</summary>
    public Crossing? Find() => IsDeclaredInside ? FindWayOut() : FindWayIn();

    /// <summary>The same for a changed value that cannot be the result.</summary>
    public Crossing ByReference() =>
        new(variable, variable.IsAmong(run.Flow.DefinitelyAssignedOnEntry) ? WayIn.Ref : WayIn.Out);

    private Crossing? FindWayOut()
    {
        // A lambda in the run would keep the new method's variable, and not see the caller's.
        var isShared = IsCapturedInside && variable.Uses.Exists(Changes);
        var isUsedEarlier = outside.Exists(use => use.SpanStart < run.Run.Span.Start);
        var isTied =
            variable.IsConstant || variable.RefKind != RefKind.None || variable.OwnStatement?.UsingKeyword.RawKind > 0;
        return isShared || isUsedEarlier || isTied || IsAliased
            ? null
            : new(variable, WayIn.Declared, IsReturned: true);
    }

    private Crossing? FindWayIn()
    {
        if (CanMove())
            return new(variable, WayIn.Moved);
        if (variable.IsConstant)
            return variable.OwnStatement is null ? null : new(variable, WayIn.Copied);

        var isChanged = inside.Exists(Changes);
        if (IsCapturedInside && (isChanged || outside.Exists(ChangesLater) || IsAliased))
            return null;
        if (variable.RefKind is not (RefKind.None or RefKind.Ref or RefKind.Out))
            return new(variable, WayIn.In);
        if (variable.RefKind != RefKind.None || MustStayOneVariable(isChanged))
            return ByReference();
        return isChanged ? FindWayOfCopy() : new(variable, WayIn.Value);
    }

    // The new method changes a variable of its own, and hands the value back if it is needed.
    private Crossing FindWayOfCopy()
    {
        var flowsOut = variable.IsAmong(run.Flow.DataFlowsOut);
        if (flowsOut && CanBeDeclaredByCall())
            return new(variable, WayIn.Moved, IsReturned: true);

        var mayKeepValue = flowsOut && !variable.IsAmong(run.Flow.AlwaysAssigned);
        var needsValue = mayKeepValue || variable.IsAmong(run.Flow.DataFlowsIn);
        var wayIn =
            !needsValue ? WayIn.Redeclared
            : HasFirstConstant() ? WayIn.Copied
            : WayIn.Value;
        return new(variable, wayIn, IsReturned: flowsOut);
    }

    private bool HasFirstConstant() =>
        variable.OwnStatement?.Declaration.Variables[0].Initializer?.Value is LiteralExpressionSyntax
        && !run.RepeatsWithin(variable)
        && !outside.Exists(use => use.SpanStart < run.Run.Span.Start && Changes(use));

    // Otherwise something could see or change it between the copy in and the copy out.
    private bool MustStayOneVariable(bool isChanged)
    {
        if (IsAliased || inside.Exists(use => Mutation.ChangesStruct(use, run.Model)))
            return true;

        var inLambdas = run.Function == home ? outside.FindAll(IsInLiveLambda) : outside;
        if (!isChanged)
            return inLambdas.Exists(ChangesLater);
        return run.Function != home || inLambdas.Count > 0 || IsSeenAfterException();
    }

    // A lambda that is only made after the run cannot be called during it. A local function is there from the start.
    private bool IsInLiveLambda(IdentifierNameSyntax use) =>
        BoundRun.FunctionOf(use) != home
        && (
            use.SpanStart < run.Run.Span.Start
            || use.Ancestors().TakeWhile(outer => outer != home).Any(outer => outer is LocalFunctionStatementSyntax)
            || run.LoopWithin(variable)?.Span.Contains(use.Span) == true
        );

    private bool IsSeenAfterException() =>
        run.Ancestors.Any(outer => outer is TryStatementSyntax && outer.SpanStart > variable.Position);

    private bool Changes(IdentifierNameSyntax use) =>
        Mutation.IsAssigned(use) || Mutation.ChangesStruct(use, run.Model);

    // A local function may be called before its place, so in one any change may come later.
    private bool ChangesLater(IdentifierNameSyntax use) =>
        Changes(use)
        && (
            use.SpanStart > run.Run.Span.Start
            || BoundRun.FunctionOf(use) != home
            || run.Ancestors.Any(outer => outer is LocalFunctionStatementSyntax)
            || run.LoopWithin(variable)?.Span.Contains(use.Span) == true
        );

    // Nothing before the run uses it, so "var total = Sum();" can stand for its declaration and the run.
    private bool CanBeDeclaredByCall() =>
        MovableStatement() is { } statement
        && statement.Parent == run.Run.Holder
        && statement.Declaration.Variables[0].Initializer?.Value is null or LiteralExpressionSyntax
        && !run.Member.HasGoto
        && outside.TrueForAll(use => use.SpanStart > run.Run.Span.Start && run.Run.Holder.Span.Contains(use.Span));

    private LocalDeclarationStatementSyntax? MovableStatement()
    {
        if (
            variable.OwnStatement is not { Parent: not LabeledStatementSyntax, UsingKeyword.RawKind: 0 } statement
            || staysPut(statement)
        )
            return null;

        var hasNotes = statement.ContainsDirectives || statement.DescendantTrivia().Any(trivia => trivia.IsComment());
        return hasNotes ? null : statement;
    }

    private bool CanMove()
    {
        if (outside.Count > 0 || MovableStatement() is not { } statement)
            return false;

        var value = statement.Declaration.Variables[0].Initializer?.Value;
        return variable.IsConstant
            || (value is null or LiteralExpressionSyntax && run.Function == home && !run.RepeatsWithin(variable));
    }
}
