namespace StyleReliability.Metrics.Results;

/// <summary>Joins the parts of a project's partial types, since a type is no smaller for being spread over files.</summary>
internal sealed class PartialTypes(IEnumerable<FileMeasure> files)
{
    private readonly Dictionary<string, WholeType> wholes = files
        .SelectMany(file => file.Types)
        .Where(type => type.PartialName is not null)
        .GroupBy(type => type.PartialName!)
        .Where(parts => parts.Count() > 1)
        .ToDictionary(parts => parts.Key, Join);

    /// <summary>The file, with each of its parts told of the whole.</summary>
    public FileMeasure ApplyTo(FileMeasure file) =>
        file.Types.Any(type => WholeOf(type) is not null)
            ? file with
            {
                Types = [.. file.Types.Select(type => type with { Whole = WholeOf(type) })],
            }
            : file;

    private static WholeType Join(IEnumerable<TypeMeasure> parts) =>
        parts.Aggregate(new WholeType(0, 0, default), (whole, part) =>
            new(whole.Parts + 1, whole.Statements + part.Statements, whole.Halstead.JoinedWith(part.Halstead))
        );

    private WholeType? WholeOf(TypeMeasure type) =>
        type.PartialName is { } name && wholes.TryGetValue(name, out var whole) ? whole : null;
}
