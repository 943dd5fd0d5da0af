using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>Everything that is decided of a new method, before it is written.</summary>
/// <param name="OutName">That of the <c>out</c> parameter for a value which the caller may return.</param>
internal sealed record NewMethod(ExtractableRun Source, string Name, string OutName, TypeWriter Types, FileStyle Style)
{
    public TypeParameters Generics { get; } = new(Source);

    public bool IsStatic => !Source.UsesInstance;

    /// <summary>What it returns to have its caller take the exit. Having found something is true, and having failed is false.</summary>
    public bool ResultOfExit => Source.Exit == ExitKind.ConditionalValue || ExitAsCode == "return true;";

    /// <summary>The exit that the caller takes for it.</summary>
    public string? ExitAsCode =>
        Source.Exit == ExitKind.ConditionalValue
            ? $"return {OutName};"
            : Source.Bound.ExitsElsewhere.Select(Exits.KeyOf).FirstOrDefault();

    public bool IsConditional => Source.Exit is ExitKind.Conditional or ExitKind.ConditionalValue;

    /// <summary>Its results as one expression, or as the target of an assignment.</summary>
    public string Results => AsTuple(Source.Results.Select(result => result.Variable.Name));

    /// <summary>The statement with which it lets its caller go on.</summary>
    public string ReturnToGoOn =>
        IsConditional ? Return(!ResultOfExit)
        : Source.Results.Count > 0 ? $"return {Results};"
        : "return;";

    public static string Return(bool value) => value ? "return true;" : "return false;";

    /// <summary>One item stands alone.</summary>
    public static string AsTuple(IEnumerable<string> items) =>
        items.ToList() is { Count: > 1 } several ? $"({string.Join(", ", several)})" : items.Single();
}
