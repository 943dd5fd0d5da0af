namespace StyleReliability.Benchmarks.Growth;

/// <summary>Copies and design.</summary>
internal static class CrossFileFeatures
{
    private const int StatementsInCopy = 12;

    private static readonly string[] Statements =
    [
        "a = Next(a) + 1;",
        "if (a > b) Log(a, b);",
        "b += Size(a, b, a);",
        "while (Has(a)) b--;",
        "Send(b.Name, a[b]);",
        "b = a is null ? b : Old(a);",
        "foreach (var x in b) Put(x);",
    ];

    public static IReadOnlyList<Feature> All { get; } =
    [
        new("copies-of-one", 400, "copies of a method", input => Copies(input, seedOf: _ => 0)),
        new("copies-in-pairs", 400, "methods", input => Copies(input, seedOf: i => i / 2)),
        new("design-namespaces", 600, "namespaces in a cycle", Namespaces),
        new("design-partial", 300, "parts of a type", PartialType),
    ];

    private static string[] Copies(MadeUpInput input, Func<int, int> seedOf)
    {
        string Body(int i) => string.Join('\n', new Random(seedOf(i)).GetItems(Statements, StatementsInCopy));
        input.WriteMembers(i => $"void M{i}(int a) {{\n{Body(i)}\n}}");
        return ["scan", "--duplicates"];
    }

    private static string[] Namespaces(MadeUpInput input)
    {
        string TypeOf(int i) => $"N{i % input.Size}.A";
        input.WriteFiles(
            i => $"N{i}.cs",
            i => $"namespace N{i}; class A {{ {TypeOf(i + 1)} next; {TypeOf(7 * i)} far; }}"
        );
        return ["scan", "--design"];
    }

    private static string[] PartialType(MadeUpInput input)
    {
        input.WriteFiles(i => $"A{i}.cs", i => $"partial class A {{ int f{i}; int M{i}() {{ return f{i / 2}; }} }}");
        return ["scan", "--design"];
    }
}
