using System.Globalization;
using System.Text.Json;
using StyleReliability.Input.Files;

namespace StyleReliability.Reliability.Downloads;

/// <summary>A reply that is JSON, but lacks what the tracker's API promises.</summary>
internal sealed class UnexpectedReplyException : Exception;

/// <summary>Takes values out of a tracker's reply.</summary>
internal static class JsonValues
{
    /// <summary>An empty string for a value that is absent.</summary>
    public static string Text(this JsonElement element, params string[] path) => element.Find(path)?.ToString() ?? "";

    public static string RequiredText(this JsonElement element, params string[] path) =>
        element.Text(path) is [_, ..] text ? text : throw new UnexpectedReplyException();

    public static int RequiredNumber(this JsonElement element, params string[] path) =>
        int.TryParse(element.Text(path), CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new UnexpectedReplyException();

    public static DateTimeOffset RequiredTime(this JsonElement element, params string[] path) =>
        DateTimeOffset.TryParse(
            element.Text(path),
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        )
            ? time
            : throw new UnexpectedReplyException();

    public static List<JsonElement> RequiredList(this JsonElement element, params string[] path) =>
        element.Find(path) is { ValueKind: JsonValueKind.Array }
            ? element.List(path)
            : throw new UnexpectedReplyException();

    /// <summary>An empty list for one that is absent.</summary>
    public static List<JsonElement> List(this JsonElement element, params string[] path) =>
        element.Find(path) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];

    /// <summary>The items of a list in one cell, whether they are texts or have a name.</summary>
    public static string Names(this JsonElement element, params string[] path) =>
        string.Join(
            ", ",
            element.List(path).Select(item => item.ValueKind == JsonValueKind.Object ? item.Text("name") : item.Text())
        );
}
