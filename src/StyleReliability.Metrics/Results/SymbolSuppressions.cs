using System.Text.RegularExpressions;

namespace StyleReliability.Metrics.Results;

/// <summary>A <c>[SuppressMessage]</c> that names its target. An empty name is the whole assembly.</summary>
internal sealed record SymbolSuppression(string Rule, SymbolPath Target)
{
    /// <summary>Reads a target such as <c>~M:Shop.Basket.Add(System.Int32)~System.Boolean</c>.</summary>
    public static SymbolSuppression Parse(string rule, string target)
    {
        var flat = new string([.. OutsideBraces(target)]).Replace('+', '.').Replace(".#.", ".#");
        var match = Regex.Match(flat, @"^~?(?:\w:)?([^(~]*)(?:\(([^)]*)\))?");
        var name = Regex.Replace(match.Groups[1].Value, @"`+\d+|(?<=\.)#(?!c?ctor)|(?<=\.op)_\w+$", "");
        var accessor = Regex.Replace(name, @"\.(get|set|add|remove)_(\w+)$", ".$2.$1");
        var isMethod = target.StartsWith("~M:", StringComparison.Ordinal) || match.Groups[2].Success;
        var words = match
            .Groups[2]
            .Value.Split(',')
            .Select(type => type.Contains("`") ? "*" : type.Split('.').Last().TrimEnd('@'));
        return new(rule, new(accessor, isMethod ? string.Join(",", words) : null));
    }

    private static IEnumerable<char> OutsideBraces(string text)
    {
        var depth = 0;
        foreach (var letter in text)
        {
            if (letter == '{')
                depth++;
            if (depth == 0)
                yield return letter;
            if (letter == '}')
                depth--;
        }
    }
}

/// <summary>The suppressions of one project, indexed by what they name.</summary>
internal sealed class SymbolSuppressions(IEnumerable<FileMeasure> files)
{
    private readonly ILookup<(string Rule, string Name), string?> targets = files
        .SelectMany(file => file.Suppressions)
        .ToLookup(item => (item.Rule, item.Target.Name), item => item.Target.Parameters);

    public bool IsEmpty => targets.Count == 0;

    public bool Cover(Finding finding)
    {
        for (var name = finding.Symbol.Name; ; name = name.Substring(0, Math.Max(0, name.LastIndexOf('.'))))
        {
            if (
                targets[(finding.Rule, name)].Any(parameters => SymbolPath.Agree(parameters, finding.Symbol.Parameters))
            )
                return true;
            if (name.Length == 0)
                return false;
        }
    }
}
