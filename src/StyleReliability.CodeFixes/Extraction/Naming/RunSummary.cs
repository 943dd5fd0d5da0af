using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>What a run is about and what it does, from which its names are made.</summary>
internal sealed class RunSummary
{
    public RunSummary(ExtractableRun source)
    {
        Source = source;
        Subjects = new(source.Bound.Model);
        Effects = Effect.FindAll(source.Bound, Subjects);
        Topics = [.. RunTopic.FindAll(source.Run, Subjects, source.Bound.Model)];
        if (Topics.Count == 0 && Theme.Find(source.Bound) is { } theme)
            Topics.Add(new(theme, TopicKind.Condition));
    }

    public ExtractableRun Source { get; }

    public Subjects Subjects { get; }

    public List<Effect> Effects { get; }

    /// <summary>The most telling first.</summary>
    public List<RunTopic> Topics { get; }

    public RunTopic? Topic => Topics.FirstOrDefault();

    /// <summary>Whether it only decides and calculates.</summary>
    public bool IsPure => Effects.TrueForAll(effect => effect.Verb == Effect.Throw);

    public string CallersName =>
        Source.Bound.Member.Node switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText.Replace("Async", ""),
            PropertyDeclarationSyntax property => "Get" + property.Identifier.ValueText,
            _ => "Initialize" + Source.Bound.Member.Type.Identifier.ValueText,
        };
}
