using System.Text.Json;

namespace StyleReliability.Benchmarks.Growth;

/// <summary>Coverage reports and SARIF logs, laid over the code.</summary>
internal static class ImportFeatures
{
    public static IReadOnlyList<Feature> All { get; } =
    [
        new("coverage-table", 50_000, "numbers in an array", CoveredTable),
        new("coverage-namesakes", 800, "files of one name", CoveredNamesakes),
        new("coverage-reports", 400, "reports", CoverageReports),
        new("sarif-namesakes", 800, "files of one name", LoggedNamesakes),
        new("sarif-results", 5000, "results in a file", LoggedProcedures),
    ];

    private static string[] CoveredTable(MadeUpInput input)
    {
        input.WriteBody($"byte[] table = {{\n{input.Lines(i => $"{i % 256},")}}};\n");
        return ["scan", "--coverage", input.Files.Write("coverage.info", Lcov("A.cs"))];
    }

    private static string[] CoveredNamesakes(MadeUpInput input)
    {
        input.WriteNamesakes();
        var report = input.Lines(i => Lcov($"/_/src/App/F{i}/Handler.cs"));
        return ["scan", "--coverage", input.Files.Write("coverage.info", report)];
    }

    private static string[] CoverageReports(MadeUpInput input)
    {
        input.WriteNamesakes();
        input.WriteFiles(i => $"results/{i}/coverage.info", i => Lcov($@"D:\build\App\F{i}\Handler.cs"));
        return ["scan", "--coverage", "results"];
    }

    private static string[] LoggedNamesakes(MadeUpInput input)
    {
        input.WriteNamesakes();
        return Import(input, i => ($"file:///build/App/F{i}/Handler.cs", 4));
    }

    private static string[] LoggedProcedures(MadeUpInput input)
    {
        input.WriteMembers(i => $"int M{i}() => 1;");
        return Import(input, i => ("A.cs", i + 2));
    }

    private static string Lcov(string path) => $"SF:{path}\nDA:4,1\nend_of_record";

    private static string[] Import(MadeUpInput input, Func<int, (string Uri, int Line)> placeOf)
    {
        var results =
            from place in Enumerable.Range(0, input.Size).Select(placeOf)
            let physicalLocation = new
            {
                artifactLocation = new { uri = place.Uri },
                region = new { startLine = place.Line },
            }
            select new { ruleId = "CA1502", locations = new[] { new { physicalLocation } } };
        var log = JsonSerializer.Serialize(new { runs = new[] { new { results } } });
        input.Files.Write(".editorconfig", "root = true\n[*.cs]\nstylerel.import.CA1502 = structure, 1\n");
        return ["scan", "--import", input.Files.Write("log.sarif", log)];
    }
}
