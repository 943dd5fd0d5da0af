namespace StyleReliability.Metrics.Rules.Design;

internal sealed class CopiedCode() : CrossFileRule("SR1004", "Code is copied", Severity.Warning, 0.01m)
{
    public static readonly CopiedCode Instance = new();
    public static readonly Limit MinTokens = new("stylerel.min_copy_tokens", Modern: 100, Relaxed: 150, Strict: 70);
    public static readonly Limit MinLines = new("stylerel.min_copy_lines", Modern: 10, Relaxed: 15, Strict: 7);

    public override IEnumerable<Limit> Limits => [MinTokens, MinLines];

    public override string CountedUnit => "copied tokens";
}
