namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>How a variable gets into the new method.</summary>
internal enum WayIn
{
    /// <summary>The run declares it.</summary>
    Declared,

    Value,
    In,
    Ref,
    Out,

    /// <summary>Its value is not needed, so the new method declares another.</summary>
    Redeclared,

    /// <summary>Its declaration goes along, as nothing before the run uses it.</summary>
    Moved,

    /// <summary>It still has the constant that it was declared with, so the new method declares it alike.</summary>
    Copied,
}

/// <summary>A variable that is named both in a run and outside it.</summary>
/// <param name="IsReturned">Whether the new method hands its value back as its result.</param>
internal sealed record Crossing(LocalVariable Variable, WayIn WayIn, bool IsReturned = false)
{
    public bool IsParameter => WayIn is WayIn.Value or WayIn.In or WayIn.Ref or WayIn.Out;

    /// <summary>Whether, as a result, the call must declare it.</summary>
    public bool IsDeclaredByCall => WayIn is WayIn.Declared or WayIn.Moved;

    public bool IsWritableReference => WayIn is WayIn.Ref or WayIn.Out;

    /// <summary>That of the parameter and the argument, with its space.</summary>
    public string Modifier =>
        WayIn is WayIn.In or WayIn.Ref or WayIn.Out ? $"{WayIn.ToString().ToLowerInvariant()} " : "";
}
