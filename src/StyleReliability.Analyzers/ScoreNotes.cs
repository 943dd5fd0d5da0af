namespace StyleReliability.Analyzers;

/// <summary>The text of the opt-in note on each type and procedure.</summary>
internal static class ScoreNotes
{
    public static IEnumerable<(TextSpan Span, string Text)> Create(FileMeasure file)
    {
        var types = file.Types.Zip(file.TypeTallies(), (type, tally) =>
            (type.NameSpan, Describe(type.Name, tally, "", type.Halstead))
        );
        var procedures = file.Procedures.Zip(file.ProcedureTallies(), (procedure, tally) =>
            (procedure.NameSpan, Describe(procedure.Name, tally, Complexity(procedure), procedure.Halstead))
        );
        return types.Concat(procedures);
    }

    private static string Complexity(ProcedureMeasure procedure) =>
        FormattableString.Invariant($", cyclomatic {procedure.Cyclomatic}, cognitive {procedure.Cognitive}, ")
        + FormattableString.Invariant($"maintainability {procedure.Maintainability:0}");

    private static string Describe(string name, Tally tally, string complexity, Halstead halstead)
    {
        double Shown(Category category) => Math.Round(tally.Score(category), 1);
        var modularity = Shown(Category.Modularity);
        var structure = Shown(Category.Structure);
        var readability = Shown(Category.Readability);
        return FormattableString.Invariant(
                $"'{name}': modularity {modularity}, structure {structure}, readability {readability}; "
            )
            + FormattableString.Invariant(
                $"statements {tally.Statements}{complexity}; Halstead volume {halstead.Volume:0.#}, "
            )
            + FormattableString.Invariant(
                $"difficulty {halstead.Difficulty:0.#}, effort {halstead.Effort:0}, bugs {halstead.Bugs:0.###}"
            );
    }
}
