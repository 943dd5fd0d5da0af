namespace StyleReliability.Metrics.Razor;

/// <summary>An error of a Razor parser, such as <c>RZ1006</c>.</summary>
internal sealed record RazorError(string Id, int Position);

/// <summary>A Razor file as one parser read it.</summary>
internal sealed record RazorDocument(RazorNode Root, IReadOnlyList<RazorError> Errors)
{
    public static bool IsComponent(string path) => path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase);

    public static bool HoldsMembers(string? directive) => directive is "code" or "functions";
}
