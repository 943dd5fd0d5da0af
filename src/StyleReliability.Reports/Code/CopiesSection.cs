using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Copies;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>The copied code of a scan.</summary>
internal sealed class CopiesSection(Duplication product, Duplication tests)
{
    private const int FewGroups = 5;
    private const int NamedPlaces = 4;

    public static CopiesSection? From(ScanResult result) =>
        result.CrossFile is { Duplication: { } product, TestDuplication: { } tests } ? new(product, tests) : null;

    public IEnumerable<DocumentPart> Parts(Verbosity verbosity)
    {
        yield return new Heading("Copies");
        yield return new Paragraph(
            $"{Share(product)}.{(tests.TotalLines > 0 ? $" In tests, which are counted apart, {Share(tests)}." : "")}"
        );

        if (verbosity != Verbosity.Page)
        {
            var isShort = verbosity == Verbosity.Short;
            var listed = product.Clones.Take(isShort ? FewGroups : int.MaxValue);
            yield return new Bullets([
                .. listed.Select(clone => Describe(clone, isShort ? NamedPlaces : int.MaxValue)),
            ]);
            yield break;
        }

        var links = product.Clones.ConvertAll(Link);
        yield return new PlaceList([.. links.Take(FewGroups)]);
        if (links.Count > FewGroups)
            yield return new Fold(
                CountOf(links.Count - FewGroups, "smaller group"),
                [new PlaceList(links[FewGroups..])]
            );
    }

    private static string Share(Duplication copies) =>
        copies.Clones.Count == 0
            ? "0% of the lines are in a copy"
            : $"{copies.Percent:0.#}% of the lines are in a copy: "
                + $"{CountOf(copies.Lines, "line")} in {CountOf(copies.Clones.Count, "group")}";

    private static string Describe(Clone clone, int named) =>
        $"{CountOf(clone.Places[0].Lines, "line")} in {clone.Places.Count:N0} places: "
        + $"{FirstFew([.. clone.Places.Select(place => place.ToString())], named)}";

    private static ListedPlace Link(Clone clone)
    {
        var first = clone.Places[0];
        var others = FirstFew([.. clone.Places.Skip(1).Select(place => place.ToString())], NamedPlaces - 1);
        return new(
            new(first.File.Path, first.Line, first.EndLine),
            $"{CountOf(first.Lines, "line")}, also at {others}."
        );
    }
}
