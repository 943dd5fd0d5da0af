namespace StyleReliability.Gating;

/// <summary>A limit that the code or the release must meet.</summary>
/// <param name="Option">The option that sets it, such as "--min-score".</param>
/// <param name="Name">What it limits, such as "Line coverage".</param>
internal abstract record Target(string Option, string Name)
{
    public abstract Outcome Judge(Evidence evidence);
}
