using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Copies;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>The copied code of a scan.</summary>
internal sealed class CopiesSection(Duplication product, Duplication tests)
{
    private const int FewGroups = 5;
    private const int NamedPlaces = 4;
    private const int QuotedGroups = 20;
    private const int QuotedLines = 80;

    public static CopiesSection? From(ScanResult result) =>
        result.CrossFile is { Duplication: { } product, TestDuplication: { } tests } ? new(product, tests) : null;

    public IEnumerable<DocumentPart> Parts(Verbosity verbosity)
    {
        yield return new Heading("Copies");
        yield return new Paragraph(
            $"{Share(product)}.{(tests.TotalLines > 0 ? $" In tests, which are counted apart, {Share(tests)}." : "")}"
        );

        var listed = product.Clones.Take(verbosity == Verbosity.Short ? FewGroups : int.MaxValue);
        var named = verbosity == Verbosity.Short ? 2 : int.MaxValue;
        if (verbosity == Verbosity.Page)
        {
            foreach (var clone in listed.Take(QuotedGroups))
                yield return new Fold(
                    Describe(clone, 2),
                    [
                        new Listings([.. clone.Places.Take(2).Select(Quoted)]),
                        new Paragraph(clone.Places.Count > 2 ? Describe(clone, named) : ""),
                    ]
                );

            listed = listed.Skip(QuotedGroups);
        }

        var rest = new Bullets([.. listed.Select(clone => Describe(clone, Math.Max(named, NamedPlaces)))]);
        yield return verbosity == Verbosity.Page && rest.Items.Count > 0
            ? new Fold(CountOf(rest.Items.Count, "smaller group"), [rest])
            : rest;
    }

    private static string Share(Duplication copies) =>
        copies.Clones.Count == 0
            ? "0% of the lines are in a copy"
            : $"{copies.Percent:0.#}% of the lines are in a copy: "
                + $"{CountOf(copies.Lines, "line")} in {CountOf(copies.Clones.Count, "group")}";

    private static string Describe(Clone clone, int named) =>
        $"{CountOf(clone.Places[0].Lines, "line")} in {clone.Places.Count:N0} places: "
        + $"{FirstFew([.. clone.Places.Select(place => place.ToString())], named)}";

    private static Listing Quoted(ClonePlace place)
    {
        var lines = new SourceLines(place.File).Indented(place.Line, Math.Min(place.Lines, QuotedLines));
        return new(place.ToString(), string.Join('\n', place.Lines > QuotedLines ? lines.Append("…") : lines));
    }
}
