namespace StyleReliability.Metrics.Syntax;

/// <summary>Tells code that only exercises the product: tests, benchmarks and their helpers.</summary>
internal static class SupportCode
{
    private static readonly string[] NameEndings = ["Tests", "Benchmark", "Benchmarks"];

    // Those of BenchmarkDotNet, NBench, xunit-performance and Unity.
    private static readonly string[] BenchmarkAttributes =
    [
        "Benchmark",
        "GlobalSetup",
        "IterationSetup",
        "MemoryDiagnoser",
        "PerfBenchmark",
        "PerfSetup",
        "Performance",
    ];

    /// <summary>Whether any type or namespace around the node is of tests or benchmarks.</summary>
    public static bool Contains(SyntaxNode node) =>
        node.AncestorsAndSelf()
            .Any(around =>
                around switch
                {
                    TypeDeclarationSyntax type => IsSupport(type),
                    BaseNamespaceDeclarationSyntax space => space.Name.ToString().Split('.').Any(IsSupportFolder),
                    _ => false,
                }
            );

    private static bool IsSupportFolder(string name) => name == "Test" || name.EndsWithAny(NameEndings);

    private static bool IsSupport(TypeDeclarationSyntax type) =>
        TestCode.IsInFixture(type)
        || type.AttributeLists.Has(BenchmarkAttributes)
        || type.Members.Take(TestCode.MembersToInspect).Any(member => member.AttributeLists.Has(BenchmarkAttributes));
}
