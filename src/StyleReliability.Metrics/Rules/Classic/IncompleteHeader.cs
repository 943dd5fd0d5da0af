namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class IncompleteHeader() : ClassicRule(Category.Readability, 2, "Item missing from a header", 0.5m)
{
    // Each item, and the documentation tags and labels that supply it.
    private static readonly (string Item, string[] Marks)[] Items =
    [
        ("name", ["<summary", "name:"]),
        ("owner", ["<copyright", "owner:", "copyright"]),
        ("purpose", ["<summary", "purpose:"]),
        ("method", ["<remarks", "method:"]),
        ("inputs and outputs", ["<param", "<returns", "<value", "inputs:", "input:", "outputs:", "output:"]),
        ("limits", ["<exception", "limits:"]),
        ("side effects", ["side effects:"]),
        ("date", ["date:"]),
        ("author", ["<author", "author:"]),
        ("last change", ["last change:", "changed:"]),
        ("version", ["<version", "version:"]),
        ("globals", ["globals:"]),
    ];

    public override bool IsAboutDeclaration => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var type in file.Types)
            Check(type, file.Comments.HeaderOf(type.Node, type.NameSpan), Items.Length - 1);
        foreach (var procedure in file.Procedures)
            Check(procedure, file.Comments.HeaderOf(procedure), Items.Length);

        void Check(Scope scope, List<TextSpan> header, int items)
        {
            var text = string.Join("\n", header.Select(file.Text.ToString)).ToLowerInvariant();
            var missing = Items
                .Take(items)
                .Where(item => !item.Marks.Any(text.Contains))
                .Select(item => item.Item)
                .ToList();
            if (missing.Count == 0)
                return;
            report.Add(
                scope.NameSpan,
                $"The header of '{scope.Name}' lacks {missing.Count} of {items} items; "
                    + $"add {string.Join(", ", missing)}",
                missing.Count
            );
        }
    }
}
