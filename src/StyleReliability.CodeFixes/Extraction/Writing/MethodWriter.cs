using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Naming;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>Writes the declaration of a new method.</summary>
internal sealed class MethodWriter(NewMethod method)
{
    // These hold for the code, and so for the method that it moves to.
    private static readonly string[] InheritedAttributes =
    [
        "SupportedOSPlatform",
        "UnsupportedOSPlatform",
        "RequiresUnreferencedCode",
        "RequiresDynamicCode",
        "UnconditionalSuppressMessage",
    ];

    private readonly ExtractableRun source = method.Source;
    private readonly BoundMember member = method.Source.Bound.Member;
    private readonly FileStyle style = method.Style;

    /// <summary>Whole lines, with their indentation.</summary>
    public string Write(MovedText body)
    {
        var attributes = member
            .Node.AttributeLists.SelectMany(list => list.Attributes)
            .Where(one => InheritedAttributes.Any(one.Is));
        var signature = style.WithList(
            $"{Modifiers()}{ReturnType()} {method.Name}{method.Generics.List}",
            Parameters(),
            style.MemberIndent
        );
        var constraints = method
            .Generics.Clauses(method.Types)
            .Select(clause => style.NewLine + style.BodyIndent + clause);
        string[] statements = [.. Declarations(), body.Write() + LastReturn()];
        string[] lines =
        [
            .. attributes.Select(attribute => $"{style.MemberIndent}[{attribute}]"),
            style.MemberIndent + signature + string.Concat(constraints) + style.OpenMethod,
            .. statements.Select(statement => style.BodyIndent + statement),
            style.MemberIndent + "}",
        ];
        return string.Concat(lines.Select(line => line + style.NewLine));
    }

    private string Modifiers()
    {
        (string Word, bool Applies)[] all =
        [
            ("private", WritesPrivate()),
            ("static", method.IsStatic),
            ("readonly", !method.IsStatic && member.Has(SyntaxKind.ReadOnlyKeyword)),
            ("unsafe", member.Has(SyntaxKind.UnsafeKeyword)),
            ("async", source.Bound.Awaits),
        ];
        return string.Concat(all.Where(one => one.Applies).Select(one => one.Word + " "));
    }

    // A type whose members are private without saying so has a style of its own.
    private bool WritesPrivate() =>
        member.Type is InterfaceDeclarationSyntax
        || member.Type.Members.Any(other => other.Modifiers.Any(SyntaxKind.PrivateKeyword))
        || !member.Type.Members.Any(other =>
            other is FieldDeclarationSyntax or MethodDeclarationSyntax { ExplicitInterfaceSpecifier: null }
            && Placement.IsPrivate(other)
        );

    private string ReturnType()
    {
        var type = ResultType();
        if (!source.Bound.Awaits)
            return type ?? "void";
        return type is null ? method.Types.Task : $"{method.Types.Task}<{type}>";
    }

    private string? ResultType()
    {
        if (method.IsConditional)
            return "bool";
        if (source.Exit == ExitKind.Returns)
            return source.ReturnedType is { } returned ? method.Types.Write(returned) : null;

        var results = source.Results.ConvertAll(result => result.Variable);
        return results.Count switch
        {
            0 => null,
            1 => method.Types.OfResult(results[0]),
            _ => NewMethod.AsTuple(
                results.Select(one => $"{method.Types.OfResult(one)} {PascalCase.FromName(one.Name)}")
            ),
        };
    }

    private List<string> Parameters()
    {
        var all = source.Parameters.ConvertAll(one =>
            $"{one.Modifier}{method.Types.OfParameter(one)} {one.Variable.Name}"
        );
        if (source.Exit == ExitKind.ConditionalValue)
            all.Add($"out {method.Types.Write(source.ReturnedType!)} {method.OutName}");
        return all;
    }

    private IEnumerable<string> Declarations()
    {
        if (source.Exit == ExitKind.ConditionalValue)
            yield return $"{method.OutName} = {method.Types.DefaultOf(source.ReturnedType!)};";
        foreach (var (variable, wayIn, _) in source.Crossings)
        {
            if (wayIn is WayIn.Moved or WayIn.Copied)
                yield return variable.OwnStatement!.ToString();
            else if (wayIn == WayIn.Redeclared)
                yield return $"{method.Types.Write(variable.Type)} {variable.Name};";
        }
    }

    private string LastReturn()
    {
        if (!source.Bound.EndIsReachable || ResultType() is null)
            return "";

        var gap = style.Layout.LinesIn(source.Run.Last.Span) > 1 ? style.NewLine : "";
        return gap + style.NewLine + style.BodyIndent + method.ReturnToGoOn;
    }
}
