using StyleReliability.Input;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Downloads;

/// <summary>The parameters of an address. Each value is escaped, so that it stays one value.</summary>
internal static class QueryString
{
    public static string Join(string path, params IEnumerable<(string Name, string Value)> parameters) =>
        $"{path}?{string.Join('&', parameters.Select(one => $"{Uri.EscapeDataString(one.Name)}={Uri.EscapeDataString(one.Value)}"))}";

    public static List<(string Name, string Value)> Parse(string query) =>
        [
            .. query
                .TrimStart('?')
                .Split('&', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(parameter => parameter.Split('=', 2))
                .Select(parts =>
                    (Uri.UnescapeDataString(parts[0]), Uri.UnescapeDataString(parts.ElementAtOrDefault(1) ?? ""))
                ),
        ];

    /// <summary>The filters of <c>--query</c>. A tracker passes over one that it does not know, so we do not.</summary>
    /// <param name="isKnown">Whether the tracker has a filter of this name.</param>
    public static List<(string Name, string Value)> ParseFilters(
        string? query,
        Func<string, bool> isKnown,
        string example
    )
    {
        var filters = Parse(query ?? "");
        return filters.FindAll(filter => !isKnown(filter.Name) || filter.Value.Length == 0) is [var odd, ..]
            ? throw new InputException(
                $"{Quote(odd.Name)} in --query is no filter of the tracker's API, or has no value; an example is {Typed("--query", example)}"
            )
            : filters;
    }
}
