using System.Text.Json;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Counting;

/// <summary>Reads Stryker.NET's report as a seeding experiment.</summary>
internal static class MutationReport
{
    private static readonly string[] Found = ["killed", "timeout"];
    private static readonly string[] Missed = ["survived", "nocoverage"];
    private static readonly string[] Untested = ["compileerror", "runtimeerror", "ignored", "pending"];

    public static SeededFaults Read(string path, Terminal terminal)
    {
        var statuses = InputFile.ReadJson(path, "a Stryker mutation report", Statuses, terminal);
        var unknown = statuses.Except([.. Found, .. Missed, .. Untested]).Select(Quote).ToList();
        if (unknown.Count > 0)
            terminal.WriteNote($"Left out the mutants of unknown status {FirstFew(unknown, 2)}.");
        var found = statuses.Count(Found.Contains);
        var tested = found + statuses.Count(Missed.Contains);
        if (tested == 0)
            throw new InputException("no mutant in this report was tested; run Stryker again", path);
        return new(tested, found, AreMutants: true);
    }

    private static List<string> Statuses(JsonElement root) =>
        [
            .. from file in root.GetProperty("files").EnumerateObject()
            from mutant in file.Value.GetProperty("mutants").EnumerateArray()
            select NameSet.Key(mutant.GetProperty("status").ToString()),
        ];
}
