using StyleReliability.Input;

namespace StyleReliability.Reliability.Downloads;

/// <summary>The user's token. A server may echo it, so all that comes from a server passes through here.</summary>
internal sealed class Secret
{
    // A shorter text would be found in any issue's title or date.
    private const int MinLengthToHide = 8;

    private readonly string[] forms = [];

    public Secret(string? token, TrackerApi api)
    {
        Advice = string.IsNullOrWhiteSpace(token)
            ? $"set {Terminal.TokenVariable} to {api.TokenAdvice}"
            : $"check that {Terminal.TokenVariable} is {api.TokenAdvice}";
        if (string.IsNullOrWhiteSpace(token))
            return;
        token = token.Trim();
        if (!token.All(letter => letter is > ' ' and <= '~'))
            throw new InputException(
                $"{Terminal.TokenVariable} has a space or another character that no token has; set it again"
            );

        var header = api.LoginHeader(token);
        Header = header;
        string[] spellings = [header.Value.Split(' ')[^1], token, token.Split(':')[^1]];
        forms =
        [
            .. spellings
                .Concat(spellings.Select(Uri.EscapeDataString))
                .Where(form => form.Length >= MinLengthToHide)
                .Distinct(),
        ];
    }

    /// <summary><see langword="null"/> where there is no token.</summary>
    public (string Name, string Value)? Header { get; }

    /// <summary>What to do where the login may be at fault.</summary>
    public string Advice { get; }

    public bool IsSet => Header is not null;

    public string Hide(string text)
    {
        foreach (var form in forms)
            text = text.Replace(form, "***", StringComparison.OrdinalIgnoreCase);
        return text;
    }
}
