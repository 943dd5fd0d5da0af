using StyleReliability.CodeFixes.Naming;
using StyleReliability.Metrics.Cuts;
using static StyleReliability.CodeFixes.Extraction.Naming.MethodName;
using static StyleReliability.CodeFixes.Extraction.Naming.Vagueness;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Names a method after what it does to what, where it does one kind of thing.</summary>
internal static class EffectNames
{
    private const double MinShareOfMainVerb = 0.75;

    private static readonly string[] Prepositions = ["By", "At", "To", "From", "With", "For", "In", "On"];

    public static IEnumerable<MethodName> Propose(RunSummary run)
    {
        // What it throws or sets on the way is not what it is for.
        var calls = run.Effects.FindAll(effect => effect.Verb is not (Effect.Throw or Effect.Set));
        var sets = run.Effects.FindAll(effect => effect.Verb == Effect.Set);
        var telling =
            calls.Count > 0 && 2 * calls.Count >= sets.Count ? calls
            : sets.Count > 0 ? sets
            : run.Effects;
        var main = telling
            .GroupBy(effect => effect.Verb)
            .OrderByDescending(same => same.Count())
            .FirstOrDefault()
            ?.ToList();
        if (main is null || main.Count < MinShareOfMainVerb * telling.Count)
            return [];

        var isWhole =
            main.Count == run.Effects.Count && !(main[0].Verb == Effect.Throw && run.Source.Exit != ExitKind.None);
        return For(main, run.Topic)
            .Select(name => name with { Vagueness = name.Vagueness + (isWhole ? Exact : General) });
    }

    private static IEnumerable<MethodName> For(List<Effect> effects, RunTopic? topic)
    {
        var verb = effects[0].Verb;
        var detail = Shared(effects.Select(effect => effect.Detail));
        var target = Shared(effects.Select(effect => effect.Target));
        return verb switch
        {
            Effect.Throw => Join(Fair, "Validate", topic?.Noun),
            Effect.Set => OfSetting(effects, target, topic),
            Effect.Add when detail is null => OfAdding(target, topic),
            _ when detail is null || detail.EndsWithAny(Prepositions) =>
            [
                .. Join(Fair, verb, topic?.Noun),
                .. Join(Loose, verb, CommonEnding(effects)),
            ],
            _ => OfOneCall(verb, detail, topic),
        };
    }

    private static IEnumerable<MethodName> OfAdding(string? target, RunTopic? topic) =>
        topic?.Kind switch
        {
            TopicKind.Collection =>
            [
                .. Join(Fair, topic.Noun == target ? "Collect" : "Add", topic.Noun),
                .. Join(General, "Collect", target),
            ],
            TopicKind.Item => [.. Join(Fair, "Add", topic.Noun), .. Join(General, "Add", topic.Noun, "To", target)],
            TopicKind.Case or TopicKind.Condition =>
            [
                .. Join(Fair, "Add", topic.Noun, target),
                .. Join(General, "Add", topic.Noun),
            ],
            _ => [.. Join(General, "Add", target), .. Join(Loose, "Populate", target)],
        };

    private static IEnumerable<MethodName> OfSetting(List<Effect> effects, string? target, RunTopic? topic)
    {
        var properties = effects.Select(effect => effect.Detail).Distinct().ToList();
        if (properties.Count == 1)
        {
            var isPlain = PascalCase.Split(properties[0]).Count() == 1;
            return
            [
                .. Join(isPlain ? Fair : Loose, "Update", target, properties[0]),
                .. Join(Fair, "Update", properties[0]),
            ];
        }

        var isShortPair =
            properties.Count == 2 && properties.TrueForAll(property => PascalCase.Split(property).Count() == 1);
        return
        [
            .. isShortPair ? Join(Fair, "Update", properties[0], "And", properties[1]) : [],
            .. Join(Fair, "Update", CommonEnding(effects) is { } group ? PascalCase.Plural(group) : null),
            .. topic?.Kind == TopicKind.Case ? Join(Fair, "Populate", topic.Noun, target) : [],
            .. topic?.Kind is TopicKind.Case or TopicKind.Condition ? Join(General, "Apply", topic.Noun) : [],
            .. Join(Loose, "Populate", target),
        ];
    }

    private static IEnumerable<MethodName> OfOneCall(string verb, string detail, RunTopic? topic) =>
        topic?.Kind switch
        {
            TopicKind.Collection when topic.Noun.EndsWith(PascalCase.Plural(detail), StringComparison.Ordinal) => Join(
                Fair,
                verb,
                topic.Noun
            ),
            TopicKind.Collection =>
            [
                .. Join(Fair, verb, PascalCase.Plural(detail)),
                .. Join(General, verb, detail, "For", topic.Noun),
            ],
            TopicKind.Condition => Join(Fair, verb, detail, "IfNeeded"),
            _ => [.. Join(General, verb, detail, "For", topic?.Noun), .. Join(Loose, verb, detail, "IfNeeded")],
        };

    // The word that all details end with, as "Date" in "StartDate" and "EndDate".
    private static string? CommonEnding(List<Effect> effects) =>
        Shared(effects.Select(effect => PascalCase.Split(effect.Detail).LastOrDefault()));

    private static string? Shared(IEnumerable<string?> nouns) =>
        nouns.Distinct().ToList() is { Count: 1 } one && one[0] is { Length: > 0 } noun ? noun : null;
}
