using System.Text.Json.Nodes;

namespace StyleReliability.Reliability.Tests;

/// <summary>Writes small logs in place. In their text a bar is a line break, and an apostrophe a quote.</summary>
public abstract class LogTestBase : ToolTests
{
    protected static readonly DateOnly Monday = new(2026, 1, 5);

    protected static string On(int day) => $"{Monday.AddDays(day):yyyy-MM-dd}";

    protected static string Rows(int count, Func<int, string> row) =>
        string.Concat(Enumerable.Range(0, count).Select(i => "|" + row(i)));

    protected string Log(string text, string name = "log.csv") =>
        Files.Write(name, text.Replace('|', '\n').Replace('\'', '"'));

    protected JsonNode Forecast(string text, params string[] options) => Json(["forecast", Log(text), .. options]);

    protected int Count(string text, params string[] options) => (int)Forecast(text, options)["data"]["failures"];

    /// <summary>The text report on one line.</summary>
    protected string Report(string text, params string[] options)
    {
        var ran = Run(["forecast", Log(text), .. options]);
        Assert.True(ran.ExitCode < 2, ran.Error);
        return string.Join(' ', ran.Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    protected void IsRefused(string message, string text, params string[] options) =>
        Refuses(message, ["forecast", Log(text), .. options]);
}
