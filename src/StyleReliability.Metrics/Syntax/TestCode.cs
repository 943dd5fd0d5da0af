namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Tells tests by the attributes of xunit, NUnit and MSTest. A test's name is its description, and its numbers are its
/// examples.
/// </summary>
internal static class TestCode
{
    /// <summary>Whether the node is in a test method.</summary>
    public static bool IsTest(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { AttributeLists.Count: > 0 } method
        && method
            .AttributeLists.SelectMany(list => list.Attributes)
            .Select(attribute => attribute.Name.LastName())
            .Any(IsTestAttribute);

    /// <summary>
    /// Whether the node is a type that holds tests, or is in one. Its first members are enough to tell.
    /// </summary>
    public static bool IsInFixture(SyntaxNode node) =>
        IsTest(node) || node.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Members.Take(100).Any(IsTest) == true;

    private static bool IsTestAttribute(string name) =>
        name is "Test" or "TestCase" or "TestCaseSource" or "TestMethod" or "DataTestMethod"
        || name.EndsWith("Fact", StringComparison.Ordinal)
        || name.EndsWith("Theory", StringComparison.Ordinal);
}
