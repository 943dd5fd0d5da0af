namespace StyleReliability.Metrics.Design;

/// <summary>Tells the class of a view, whose handlers markup or a designer wires to that one class.</summary>
internal static class CodeBehind
{
    private static readonly string[] FileEndings =
    [
        ".xaml.cs",
        ".axaml.cs",
        ".paml.cs",
        ".razor.cs",
        ".cshtml.cs",
        ".aspx.cs",
        ".ascx.cs",
    ];

    private static readonly string[] BaseEndings =
    [
        "Window",
        "Form",
        "UserControl",
        "Page",
        "ContentView",
        "ComponentBase",
        "ViewController",
        "Activity",
    ];

    public static bool Is(TypeFacts type) =>
        type.Parts.Any(part => part.Node.SyntaxTree.FilePath.EndsWithAny(FileEndings))
        || type.Symbol.MemberNames.Contains("InitializeComponent")
        || Inheritance.BasesOf(type.Symbol).Any(IsFrameworkView);

    private static bool IsFrameworkView(INamedTypeSymbol parent) =>
        parent.DeclaringSyntaxReferences.IsEmpty && parent.Name.EndsWithAny(BaseEndings);
}
