namespace StyleReliability.Scanning.Tests.Baselines;

internal static class MadeUpMethods
{
    private static readonly string[] Steps =
    [
        "a++;",
        "Log(a);",
        "a = Next(a);",
        "a += Next(a) + a;",
        "Send(a, a);",
        "a--;",
        "Log(Next(a));",
    ];

    /// <summary>A class with one method, whose cognitive complexity is its number of branches.</summary>
    public static string Complex(string type, int branches) =>
        $"class {type}\n{{\nvoid Load(int a)\n{{\n"
        + string.Concat(Enumerable.Range(0, branches).Select(Branch))
        + "}\n}\n";

    private static string Branch(int i) =>
        $"if (Is{i}({string.Join(", ", Enumerable.Repeat("a", 1 + i % 5))}))\n    {Steps[i % Steps.Length]}\n";
}
