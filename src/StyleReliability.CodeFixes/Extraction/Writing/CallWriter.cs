using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>Writes what stands in place of an extracted run.</summary>
internal sealed class CallWriter(NewMethod method)
{
    private const string OnAnyThread = ".ConfigureAwait(false)";

    private readonly ExtractableRun source = method.Source;
    private readonly string indent = method.Style.IndentAt(method.Source.Run.First.SpanStart);

    public string Write() =>
        source.Exit switch
        {
            ExitKind.None => $"{Call(Assignment())};",
            ExitKind.Returns when source.ReturnedType is not null => $"{Call("return ")};",
            ExitKind.Returns when Exits.KeyOfGoingOn(source.Run.Last) == "return;" => $"{Call("")};",
            ExitKind.Returns => $"{Call("")};{method.Style.NewLine}{indent}return;",
            _ => method.Style.If(Call(method.ResultOfExit ? "" : "!"), method.ExitAsCode!, indent),
        };

    private string Assignment()
    {
        var results = source.Results;
        if (results.Count == 0)
            return "";
        if (!results[0].IsDeclaredByCall)
            return $"{method.Results} = ";
        if (results.TrueForAll(result => result.Variable.WrittenType is null))
            return $"var {method.Results} = ";

        var declarations = results.Select(result =>
            $"{result.Variable.WrittenType?.ToString() ?? "var"} {result.Variable.Name}"
        );
        return $"{NewMethod.AsTuple(declarations)} = ";
    }

    private string Call(string start)
    {
        var arguments = source.Parameters.ConvertAll(crossing => crossing.Modifier + crossing.Variable.Name);
        if (source.Exit == ExitKind.ConditionalValue)
            arguments.Add($"out var {method.OutName}");

        var callee = $"{start}{(source.Bound.Awaits ? "await " : "")}{method.Name}{method.Generics.Arguments}";
        return method.Style.WithList(callee, arguments, indent) + (ResumesOnAnyThread() ? OnAnyThread : "");
    }

    // The code after the run goes on where the run's own awaits would have left it.
    private bool ResumesOnAnyThread() =>
        source.Bound.Awaits
        && source
            .Bound.Nodes.OfType<AwaitExpressionSyntax>()
            .All(one => one.ToString().EndsWith(OnAnyThread, StringComparison.Ordinal))
        && source.Run.Statements.Any(statement => statement.ToString().Contains(OnAnyThread));
}
