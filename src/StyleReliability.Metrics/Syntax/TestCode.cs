namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Tells tests by their attributes. A test's name is its description, and its numbers are its examples.
/// </summary>
internal static class TestCode
{
    /// <summary>The first so many members of a type are enough to tell what it is for.</summary>
    public const int MembersToInspect = 100;

    // As in xunit's [Fact], NUnit's [TestCase], MSTest's [DataTestMethod] and Unity's [UnityTest].
    private static readonly string[] Endings = ["Test", "Fact", "Theory", "TestCase", "TestCaseSource", "TestMethod"];

    // The steps of SpecFlow and Reqnroll, and the scenarios of xBehave and LightBDD.
    private static readonly string[] Steps = ["Given", "When", "Then", "Scenario"];

    /// <summary>Whether the node is in a test method.</summary>
    public static bool IsTest(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { AttributeLists.Count: > 0 } method
        && method.AttributeLists.Any(list => list.Attributes.Any(IsTestAttribute));

    /// <summary>
    /// Whether the node is a type that holds tests, or is in one.
    /// </summary>
    public static bool IsInFixture(SyntaxNode node) =>
        IsTest(node)
        || node.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Members.Take(MembersToInspect).Any(IsTest) == true;

    private static bool IsTestAttribute(AttributeSyntax attribute)
    {
        const string suffix = "Attribute";
        var name = attribute.Name.LastName();
        if (name.EndsWith(suffix, StringComparison.Ordinal))
            name = name.Substring(0, name.Length - suffix.Length);

        // [VisibleForTest] and the like mark product code.
        return Steps.Contains(name)
            || (
                Endings.Any(ending => name.EndsWith(ending, StringComparison.Ordinal))
                && !name.EndsWith("ForTest", StringComparison.Ordinal)
            );
    }
}
