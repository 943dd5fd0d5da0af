using StyleReliability.Metrics.Rating;
using static System.FormattableString;

namespace StyleReliability.Analyzers;

/// <summary>The text of the opt-in note on each type and procedure.</summary>
internal static class ScoreNotes
{
    public static IEnumerable<(TextSpan Span, string Text)> Create(FileMeasure file)
    {
        var ratings = new FileRatings(file);
        foreach (var (tally, index) in file.TypeTallies().Select((tally, index) => (tally, index)))
        {
            var type = file.Types[index];
            var figures = Figures(ratings.OfType(index), tally, complexity: "", type.Halstead);
            var advice = Advice(type.Name, ratings.OfType(index), category => ratings.CostliestInType(index, category));
            yield return (type.NameSpan, $"'{type.Name}': {figures}{advice}");
        }

        foreach (var (tally, index) in file.ProcedureTallies().Select((tally, index) => (tally, index)))
        {
            var (procedure, rated) = (file.Procedures[index], ratings.PlaceOfProcedure(index));
            var figures = Figures(rated.Ratings, tally, Complexity(procedure), procedure.Halstead);
            var advice = Advice(procedure.Name, rated.Ratings, _ => rated);
            yield return (procedure.NameSpan, $"'{procedure.Name}': {figures}{advice}");
        }
    }

    private static string Complexity(ProcedureMeasure procedure) =>
        Invariant($", cyclomatic {procedure.Cyclomatic}, cognitive {procedure.Cognitive}, ")
        + Invariant($"maintainability {procedure.Maintainability:0}");

    private static string Figures(Ratings ratings, Tally tally, string complexity, Halstead halstead) =>
        Invariant($"rating {ratings.Overall:0.0} of 10 ({ByCategory(ratings.In)}); ")
        + Invariant($"scores: {ByCategory(tally.Score)}; statements {tally.Statements}{complexity}; ")
        + Invariant($"Halstead volume {halstead.Volume:0.#}, difficulty {halstead.Difficulty:0.#}, ")
        + Invariant($"effort {halstead.Effort:0}, bugs {halstead.Bugs:0.###}");

    private static string ByCategory(Func<Category?, double> figureIn) =>
        string.Join(
            ", ",
            ScoreMinimum.Categories.Skip(1).Select(category => Invariant($"{category.Name()} {figureIn(category):0.#}"))
        );

    // It is about the lowest rating, where that is low.
    private static string Advice(string name, Ratings ratings, Func<Category?, RatedPlace> costliestIn)
    {
        if (!ratings.AnyIsLow)
            return "";

        var lowest = ratings.Weakest;
        var place = costliestIn(lowest);
        var (cause, change) = place.AdviceOn(lowest);
        var where = place.Name == name ? "" : $"'{place.Name}', for ";
        return $". Its {lowest.Name()} is held down by {where}{cause}; {change}";
    }
}
