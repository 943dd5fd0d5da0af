using System.Text.Json.Nodes;

namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Reads made-up logs, and looks at what was read.</summary>
public abstract class LogReadingTests : ToolTests
{
    /// <summary>A table whose rows are parted by "|".</summary>
    protected string Table(string rows, string name = "log.csv") => Files.Write(name, rows.Replace('|', '\n') + "\n");

    /// <summary>A header, and a row for each of so many days from 2 March 2026, which is a Monday.</summary>
    protected string Daily(string header, Func<int, string, string> row, int days = 8) =>
        Table(
            string.Join(
                '|',
                Enumerable
                    .Range(0, days)
                    .Select(i => row(i, $"{new DateOnly(2026, 3, 2).AddDays(i):yyyy-MM-dd}"))
                    .Prepend(header)
            )
        );

    protected static JsonNode Forecast(string file, params string[] options) =>
        Json(["forecast", file, "--model", "musa", .. options]);

    protected static (int Defects, double Time, string Unit) Size(string file, params string[] options)
    {
        var data = Forecast(file, options)["data"];
        return ((int)data["failures"], (double)data["time"], (string)data["unit"]);
    }

    protected static string Notes(string file, params string[] options) =>
        string.Join('\n', Forecast(file, options)["data"]["notes"].AsArray().Select(note => (string)note));
}
