using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Benchmarks.Ratings;

/// <summary>Some code, and what people said of it.</summary>
/// <param name="Source">The project or the study.</param>
/// <param name="Label">A severity from 0 to 3, or a mean rating of readability from 1 to 5.</param>
internal sealed record Labelled<T>(string Source, T Code, double Label)
{
    public bool IsSmell => Label >= 1;
}

/// <summary>A type, and the file that declares it.</summary>
internal sealed record DeclaredType(FileMeasure File, int Index)
{
    public TypeMeasure Measure => File.Types[Index];
}

/// <summary>Pairs the shared labels with our measures of the code that they point to.</summary>
/// <param name="checkouts">
/// Has a folder for each labelled commit, such as <c>ShareX-c9a71ed</c>, and <c>readability</c>, with the converted
/// piece of each row as <c>0.cs</c>, <c>1.cs</c> and so on.
/// </param>
internal sealed class PeopleLabels(string checkouts)
{
    private const int ShortHash = 7;

    private readonly Dictionary<string, Dictionary<string, FileMeasure>> scans = [];

    public List<Labelled<RatedMeasures>> LongMethods() =>
        Smells("long-methods.csv", (file, holds) => file.Procedures.FirstOrDefault(one => holds(one.Line))?.Rated);

    public List<Labelled<DeclaredType>> LargeClasses() =>
        Smells("large-classes.csv", (file, holds) =>
            Enumerable
                .Range(0, file.Types.Count)
                .Select(index => new DeclaredType(file, index))
                .FirstOrDefault(type => holds(type.Measure.Line))
        );

    // The columns are dataset, repo, commit, path, kind and mean.
    public List<Labelled<FileMeasure>> Readability() =>
        [
            .. Rows("readability.csv")
                .Select(
                    (row, i) =>
                        new Labelled<FileMeasure>(row[0], Files("readability")[$"{i}.cs"], Repository.Number(row[^1]))
                ),
        ];

    private static List<string[]> Rows(string name) => Repository.Rows(Repository.Shared($"people-labels/{name}"));

    private List<Labelled<T>> Smells<T>(string name, Func<FileMeasure, Func<int, bool>, T?> find)
        where T : class
    {
        var found = new List<Labelled<T>>();
        foreach (var row in Rows(name))
        {
            if (row is not [var repository, var commit, var path, var start, var end, var severity])
                throw new InvalidDataException($"{name} has a row of {row.Length} columns");

            var files = Files($"{Path.GetFileName(repository)}-{commit[..ShortHash]}");
            bool Holds(int line) => line >= Repository.Number(start) && line <= Repository.Number(end);
            if (files.TryGetValue(path, out var file) && find(file, Holds) is { } code)
                found.Add(new(repository, code, Repository.Number(severity)));
        }

        return found;
    }

    private Dictionary<string, FileMeasure> Files(string folder)
    {
        if (!scans.TryGetValue(folder, out var files))
        {
            var scanned = Checkouts.Scan(Path.Combine(checkouts, folder));
            scans[folder] = files = scanned.ToDictionary(file => file.Path, file => file.Measure);
        }

        return files;
    }
}
