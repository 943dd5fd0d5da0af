using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>A run that can safely become a method, and the values that go in and out.</summary>
/// <param name="Crossings">In the order of their declarations.</param>
internal sealed record ExtractableRun(BoundRun Bound, ExitKind Exit, List<Crossing> Crossings)
{
    private const int MaxByReference = 2;

    public StatementRun Run => Bound.Run;

    /// <summary>A cancellation token stands last, as it does everywhere in .NET.</summary>
    public List<Crossing> Parameters =>
        [
            .. Crossings
                .Where(crossing => crossing.IsParameter)
                .OrderBy(crossing => crossing.Variable.Type.Name == nameof(CancellationToken)),
        ];

    public List<Crossing> Results => Crossings.FindAll(crossing => crossing.IsReturned);

    public int ByReference =>
        Crossings.Count(crossing => crossing.IsWritableReference) + (Exit == ExitKind.ConditionalValue ? 1 : 0);

    /// <summary>What a <c>return</c> of the run's function takes; <see langword="null"/> for nothing.</summary>
    public ITypeSymbol? ReturnedType =>
        Bound.FunctionSymbol switch
        {
            { IsAsync: true, ReturnType: INamedTypeSymbol task } => task.TypeArguments.FirstOrDefault(),
            { ReturnsVoid: false } function => function.ReturnType,
            _ => null,
        };

    public bool UsesInstance =>
        Bound
            .Flow.ReadInside.Concat(Bound.Flow.WrittenInside)
            .Any(symbol => symbol is IParameterSymbol { IsThis: true }) || Bound.Nodes.Exists(IsParameterOfType);

    /// <summary><see langword="null"/> where it is not sure that the behaviour would stay.</summary>
    /// <param name="staysPut">Tells a declaration that must not move, since another cut takes it.</param>
    public static ExtractableRun? Analyze(StatementRun run, BoundMember member, Func<SyntaxNode, bool> staysPut)
    {
        if (BoundRun.Bind(run, member) is not { Exit: { } exit } bound || Hazards.ExistIn(bound))
            return null;

        var needed = member
            .Variables.Select(variable => new VariableCrossing(variable, bound, staysPut))
            .Where(one => one.IsNeeded)
            .ToList();
        var crossings = needed.Select(one => one.Find()).OfType<Crossing>().ToList();
        if (crossings.Count < needed.Count)
            return null;

        // The values that cannot be its result are passed by reference.
        var results = ChooseResults(bound, crossings.FindAll(crossing => crossing.IsReturned));
        var others = crossings.FindAll(crossing => crossing.IsReturned && !results.Contains(crossing));
        if (others.Exists(crossing => crossing.WayIn == WayIn.Declared))
            return null;

        var chosen = crossings.Zip(needed, (crossing, one) => others.Contains(crossing) ? one.ByReference() : crossing);
        var extractable = new ExtractableRun(bound, exit, [.. chosen]);
        return extractable.CanBeWritten() ? extractable : null;
    }

    private static List<Crossing> ChooseResults(BoundRun run, List<Crossing> outputs)
    {
        // A "finally" could change a value after an early "return" has read it.
        var returnsEarlyFromTry = run.ExitsToNext.Count > 0 && run.Nodes.Exists(node => node is FinallyClauseSyntax);
        if (run.Exit != ExitKind.None || returnsEarlyFromTry)
            return [];

        var declared = outputs
            .Where(crossing => crossing.IsDeclaredByCall)
            .OrderBy(crossing => crossing.WayIn)
            .ToList();
        var alike = declared.Count > 0 ? declared : outputs;
        var hasTuples =
            run.Member.Language >= LanguageVersion.CSharp7
            && run.Model.Compilation.GetTypeByMetadataName("System.ValueTuple`2") is not null;
        return [.. alike.Take(hasTuples ? CutFinder.MaxValuesOut : 1)];
    }

    // A dynamic argument would have the call itself bound at run time.
    private static bool CanBeNamed(ITypeSymbol type) =>
        type switch
        {
            { IsAnonymousType: true } or { TypeKind: TypeKind.Error or TypeKind.Dynamic } => false,
            INamedTypeSymbol named => named.TypeArguments.All(argument =>
                argument is IDynamicTypeSymbol || CanBeNamed(argument)
            ),
            IArrayTypeSymbol array => CanBeNamed(array.ElementType),
            _ => true,
        };

    private bool IsParameterOfType(SyntaxNode node) =>
        node is IdentifierNameSyntax { Parent: not NameColonSyntax } name
        && Bound.Member.Type.ParameterList?.Parameters.Any(one => one.Identifier.ValueText == name.Identifier.ValueText)
            == true
        && !Bound.Member.Variables.Exists(variable => variable.Uses.Contains(name));

    private bool CanBeWritten() =>
        ByReference <= MaxByReference
        && Crossings.TrueForAll(crossing => CanBeNamed(crossing.Variable.Type))
        && CanReturn()
        && (!Bound.Awaits || CanBeAsync());

    private bool CanReturn() =>
        Exit switch
        {
            ExitKind.None or ExitKind.Conditional => true,
            ExitKind.ConditionalValue when Bound.Member.Language < LanguageVersion.CSharp7_1 => false,
            _ => Bound.FunctionSymbol is { RefKind: RefKind.None }
                && (ReturnedType is not { } type || CanBeNamed(type)),
        };

    // An async method of a struct works on a copy, and a scope that one opens does not reach its caller.
    private bool CanBeAsync() =>
        ByReference == 0
        && !Crossings.Exists(crossing => crossing.WayIn == WayIn.In)
        && !(UsesInstance && Bound.FunctionSymbol?.ContainingType.IsValueType != false)
        && !Results.Exists(result => IsScope(result.Variable.Type));

    private static bool IsScope(ITypeSymbol type) =>
        type.Name is "IDisposable" or "Activity" || type.Name.EndsWith("Scope", StringComparison.Ordinal);
}
