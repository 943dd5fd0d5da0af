using System.Globalization;
using System.Text;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>Reads the tracefile format of lcov.</summary>
internal sealed class LcovCoverage(CoverageReport report)
{
    // A lambda on its owner's line may have the same numbers for its branches, so repeats are told apart by their
    // order.
    private readonly Dictionary<string, int> repeats = [];
    private Hits? file;

    public void Read(Stream stream)
    {
        using var reader = InputFile.OpenText(stream, Encoding.UTF8);
        var number = 0;
        while (reader.ReadLine() is { } line)
        {
            number++;
            if (!TryRead(line.Trim()))
                throw CoverageFiles.Broken(report.Name, number);
        }

        if (file is not null)
            throw CoverageFiles.Broken(report.Name, number);
    }

    private bool TryRead(string line)
    {
        switch (line.Split(':', 2))
        {
            case ["SF", var path] when file is null:
                file = report.GetOrAdd(path);
                repeats.Clear();
                return true;
            case ["end_of_record"]:
                file = null;
                return true;
            case ["DA" or "BRDA", var fields] record:
                return file is not null && TryAdd(file, record[0] == "BRDA", fields.Split(','));
            case var other:
                return other is [""] or [not "SF", _] || line.StartsWith('#');
        }
    }

    private bool TryAdd(Hits hits, bool isBranch, string[] fields)
    {
        const int fieldsOfBranch = 4;
        if (
            fields.Length < (isBranch ? fieldsOfBranch : 2)
            || !int.TryParse(fields[0], CultureInfo.InvariantCulture, out var line)
        )
            return false;

        if (isBranch)
        {
            var name = string.Join(',', fields[..^1]);
            repeats[name] = repeats.GetValueOrDefault(name) + 1;
            hits.AddBranches(
                new(line, HashCode.Combine(name, repeats[name]), CoverageFormat.Lcov),
                Ratio.Single(fields[^1] != "-" && CoverageFiles.IsHit(fields[^1]))
            );
        }
        else
        {
            hits.AddLine(line, CoverageFiles.IsHit(fields[1]));
        }

        return true;
    }
}
