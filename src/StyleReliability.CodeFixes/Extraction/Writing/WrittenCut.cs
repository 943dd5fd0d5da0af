using StyleReliability.CodeFixes.Extraction.Analysis;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>One extraction as changes to the text.</summary>
/// <param name="Removals">Those of the declarations that go along.</param>
internal sealed record WrittenCut(string Name, TextChange Call, List<TextChange> Removals, string Declaration)
{
    public static WrittenCut Write(NewMethod method)
    {
        var body = new MovedText(method);
        var moved = method.Source.Crossings.Where(crossing => crossing.WayIn == WayIn.Moved);
        return new(
            method.Name,
            new(body.Span, new CallWriter(method).Write()),
            [.. moved.Select(crossing => Edit.Remove(crossing.Variable.OwnStatement!.Span, method.Style.Layout))],
            new MethodWriter(method).Write(body)
        );
    }
}
