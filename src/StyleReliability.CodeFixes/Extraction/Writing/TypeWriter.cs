using StyleReliability.CodeFixes.Extraction.Analysis;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>Spells the types of a new method as the file's usings and its nullable context allow.</summary>
/// <param name="narrows">Whether a variable that is known not to be null gets a type that says so.</param>
internal sealed class TypeWriter(BoundRun run, bool narrows)
{
    private int Position => run.Run.First.SpanStart;

    private bool HasAnnotations => run.Model.GetNullableContext(Position).AnnotationsEnabled();

    public string Task =>
        run.Model.Compilation.GetTypeByMetadataName("System.Threading.Tasks.Task") is { } task ? Write(task) : "Task";

    public string Write(ITypeSymbol type)
    {
        var format = SymbolDisplayFormat.MinimallyQualifiedFormat;
        if (!HasAnnotations)
            format = format.RemoveMiscellaneousOptions(
                SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
            );
        return type.ToMinimalDisplayString(run.Model, Position, format);
    }

    /// <summary>As it is where the run starts. A reference must have the very type of its variable.</summary>
    public string OfParameter(Crossing crossing) =>
        crossing.WayIn == WayIn.Value
            ? AsAt(crossing.Variable.Uses.Find(run.Holds), crossing.Variable)
            : Write(crossing.Variable.Type);

    /// <summary>As it is where the run ends.</summary>
    public string OfResult(LocalVariable variable) =>
        AsAt(variable.Uses.Find(use => use.SpanStart >= run.Run.Span.End) ?? variable.Uses.Find(run.Holds), variable);

    /// <summary>A value for an <c>out</c> parameter that the caller will not read.</summary>
    public string DefaultOf(ITypeSymbol type) =>
        HasAnnotations && !type.IsValueType && type.NullableAnnotation != NullableAnnotation.Annotated
            ? "default!"
            : "default";

    private string AsAt(IdentifierNameSyntax? use, LocalVariable variable)
    {
        var isNotNull =
            narrows && use is not null && run.Model.GetTypeInfo(use).Nullability.FlowState == NullableFlowState.NotNull;
        return Write(
            isNotNull && !variable.Type.IsValueType
                ? variable.Type.WithNullableAnnotation(NullableAnnotation.NotAnnotated)
                : variable.Type
        );
    }
}
