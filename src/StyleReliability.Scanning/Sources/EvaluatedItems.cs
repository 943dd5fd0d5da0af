namespace StyleReliability.Scanning.Sources;

/// <summary>What MSBuild says that a project's code can see.</summary>
/// <param name="References">The full paths of other projects.</param>
internal sealed record EvaluatedItems(IReadOnlyList<UsingItem> Usings, IReadOnlyList<string> References);

/// <summary>A <c>Using</c> item, with its metadata as written.</summary>
internal sealed record UsingItem(string Include, string Alias, string Static)
{
    /// <summary>What follows "global using".</summary>
    public string Directive
    {
        get
        {
            if (Alias != "")
                return $"{Alias} = {Include}";
            return Static.Equals("true", StringComparison.OrdinalIgnoreCase) ? $"static {Include}" : Include;
        }
    }
}
