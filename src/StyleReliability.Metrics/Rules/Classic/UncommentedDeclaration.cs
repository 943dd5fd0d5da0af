namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class UncommentedDeclaration()
    : ClassicRule(Category.Readability, 3, "Constant, type or variable with no comment", 0.1m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        var variables = file
            .Variables.All.Where(variable =>
                variable is { Node: VariableDeclaratorSyntax, Kind: not VariableKind.LoopVariable }
            )
            .Select(variable =>
                (Declaration: variable.Node.Parent?.Parent ?? variable.Node, Name: variable.Identifier.Span)
            );
        foreach (var (declaration, name) in variables.Concat(file.Types.Select(type => (type.Node, type.NameSpan))))
        {
            if (file.Comments.HeaderOf(declaration, name).Count > 0 || file.Comments.Beside(name.Start))
                continue;
            report.Add(name, $"'{file.Text.ToString(name)}' has no comment; say what it stands for");
        }
    }
}
