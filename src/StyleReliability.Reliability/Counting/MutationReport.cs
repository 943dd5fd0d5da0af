using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Counting;

/// <summary>Reads Stryker's JSON or HTML report as a seeding experiment.</summary>
internal static partial class MutationReport
{
    private static readonly string[] Found = ["killed", "timeout"];
    private static readonly string[] Missed = ["survived", "nocoverage"];
    private static readonly string[] Untested = ["compileerror", "runtimeerror", "ignored", "pending"];

    public static SeededFaults Read(string path, Terminal terminal)
    {
        var text = InputFile.ReadText(path, InputFile.MaxJsonBytes, terminal);
        var json = text.AsSpan().TrimStart().StartsWith('<') ? JsonInPage(text, path) : text;
        var statuses = InputFile.ParseJson(json, path, "a Stryker mutation report", Statuses);
        var unknown = statuses.Except([.. Found, .. Missed, .. Untested]).Select(Quote).ToList();
        if (unknown.Count > 0)
            terminal.WriteNote($"Left out the mutants of unknown status {FirstFew(unknown, 2)}.");
        var found = statuses.Count(Found.Contains);
        var tested = found + statuses.Count(Missed.Contains);
        if (tested == 0)
            throw new InputException("no mutant in this report was tested; run Stryker again", path);
        return new(tested, found, AreMutants: true);
    }

    // The page assigns the report in a script, where Stryker breaks each string apart after a "<".
    private static string JsonInPage(string page, string path)
    {
        var assignment = ReportAssignment().Match(page);
        if (!assignment.Success)
            throw new InputException("this page holds no mutation report; run Stryker with --reporter json", path);

        var script = Encoding.UTF8.GetBytes(BrokenString().Replace(page[assignment.Index..], "<"));
        var json = script.AsSpan(script.IndexOf((byte)'{'));
        var reader = new Utf8JsonReader(json);
        try
        {
            reader.Read();
            reader.Skip();
            return Encoding.UTF8.GetString(json[..(int)reader.BytesConsumed]);
        }
        catch (JsonException)
        {
            throw new InputException("the report in this page is cut short; run Stryker again", path);
        }
    }

    private static List<string> Statuses(JsonElement root) =>
        [
            .. from file in root.GetProperty("files").EnumerateObject()
            from mutant in file.Value.GetProperty("mutants").EnumerateArray()
            select NameSet.Key(mutant.GetProperty("status").ToString()),
        ];

    [GeneratedRegex(@"\.report\s*=\s*\{\s*""")]
    private static partial Regex ReportAssignment();

    [GeneratedRegex(@"<"" ?\+ ?""")]
    private static partial Regex BrokenString();
}
