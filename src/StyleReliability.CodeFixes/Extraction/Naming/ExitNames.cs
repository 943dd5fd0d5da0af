using StyleReliability.CodeFixes.Naming;
using StyleReliability.Metrics.Cuts;
using static StyleReliability.CodeFixes.Extraction.Naming.MethodName;
using static StyleReliability.CodeFixes.Extraction.Naming.Vagueness;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Names a method that decides whether its caller goes on, or works out what the caller returns.</summary>
internal static class ExitNames
{
    private const string ReturnTrue = "return true;";
    private const string ReturnFalse = "return false;";

    public static IEnumerable<MethodName> Propose(RunSummary run)
    {
        var source = run.Source;
        if (source.Exit == ExitKind.None || (source.Exit == ExitKind.Returns && source.ReturnedType is null))
            return [];

        var keys = source.Bound.ExitsElsewhere.Select(Exits.KeyOf).Distinct().ToList();
        var subject = run.Topic?.Noun
            ?? source.Parameters.Select(one => ValueNames.NounOf(one.Variable)).FirstOrDefault();
        var vagueness = run.Topic is null ? Vague : General;
        if (run.IsPure && keys.Contains(ReturnFalse) && keys.TrueForAll(key => key is ReturnFalse or ReturnTrue))
            return Join(vagueness, "Passes", subject, "Checks");
        if (source.Exit != ExitKind.Conditional)
            return OfReturnedValue(run);

        var question = keys[0] switch
        {
            ReturnTrue => "HasMatching",
            "continue;" => "ShouldProcess",
            _ => "IsValid",
        };
        return run.IsPure ? Join(vagueness, question, subject) : [];
    }

    // For the case "Audio" of "GetStreamArguments", it is "GetAudioArguments".
    private static IEnumerable<MethodName> OfReturnedValue(RunSummary run)
    {
        var words = PascalCase.Split(run.CallersName).Where(word => word != "Try").ToList();
        var vagueness = run.IsPure ? Fair : General;
        var noun = run.Topic?.Noun;
        if (run.Topic?.Kind is TopicKind.Collection or TopicKind.Item)
            return Join(vagueness, run.CallersName, "From", noun);

        var made = run.Source.Run.Last is ReturnStatementSyntax { Expression: ObjectCreationExpressionSyntax creation }
            ? creation.Type.LastName()
            : null;
        return
        [
            .. words.Count == 1
                ? Join(vagueness, words[0], noun)
                : Join(vagueness, words.FirstOrDefault(), noun, words.LastOrDefault()),
            .. Join(vagueness + Fair, run.CallersName, "For", noun),
            .. Join(Loose, "Create", made),
        ];
    }
}
