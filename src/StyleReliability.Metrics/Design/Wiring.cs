namespace StyleReliability.Metrics.Design;

/// <summary>Tells the statements that hand services to a container, or steps to a host's pipeline.</summary>
internal static class Wiring
{
    private static readonly string[] ContainerTypes =
    [
        "ServiceCollection",
        "ApplicationBuilder",
        "HostBuilder",
        "AppBuilder",
        "WebApplication",
        "AuthenticationBuilder",
        "ContainerBuilder",
        "ContainerRegistry",
        "ServiceRegistry",
        "ServiceContainer",
        "WindsorContainer",
        "UnityContainer",
        "DiContainer",
        "IKernel",
    ];

    private static readonly string[] ContainerNames = ["services", "Services", "serviceCollection"];

    // Those of Ninject, Zenject, StructureMap, Lamar and MEF. They are everyday words, so they must be given a type.
    private static readonly string[] BindingVerbs =
    [
        "Bind",
        "Rebind",
        "BindInterfaces",
        "BindInterfacesTo",
        "BindInterfacesAndSelfTo",
        "For",
        "ForSingletonOf",
        "Export",
    ];

    /// <summary>Whether a statement or an expression body is one chain of calls that does so.</summary>
    public static bool IsWiring(SyntaxNode code)
    {
        var link = code switch
        {
            ExpressionStatementSyntax statement => statement.Expression,
            ReturnStatementSyntax statement => statement.Expression,
            _ => (code as ArrowExpressionClauseSyntax)?.Expression,
        };
        if (link is not InvocationExpressionSyntax)
            return false;

        while (Before(link) is { } before && !Registers(link))
            link = before;
        return Registers(link) || IsContainerParameter(link);
    }

    /// <summary>Whether that is most of the code of a type.</summary>
    public static bool FillsMostOf(IEnumerable<SyntaxNode> members)
    {
        var code = members.SelectMany(member => member.DescendantNodes(node => !IsLeaf(node))).Where(IsLeaf).ToList();
        return 2 * code.Where(IsWiring).Sum(node => node.Span.Length) > code.Sum(node => node.Span.Length);
    }

    private static bool IsLeaf(SyntaxNode node) =>
        node
            is ExpressionStatementSyntax
                or ReturnStatementSyntax
                or LocalDeclarationStatementSyntax
                or ArrowExpressionClauseSyntax;

    private static ExpressionSyntax? Before(ExpressionSyntax link) =>
        (link as InvocationExpressionSyntax)?.Expression ?? (link as MemberAccessExpressionSyntax)?.Expression;

    private static bool Registers(ExpressionSyntax link) =>
        link is InvocationExpressionSyntax call
            ? TypeRoles.IsRegistration(call) || (BindingVerbs.Contains(call.Expression.LastName()) && IsGivenType(call))
            : ContainerNames.Contains(link.LastName());

    private static bool IsGivenType(InvocationExpressionSyntax call) =>
        call.Expression is GenericNameSyntax or MemberAccessExpressionSyntax { Name: GenericNameSyntax }
        || call.ArgumentList.Arguments.FirstOrDefault()?.Expression is TypeOfExpressionSyntax;

    private static bool IsContainerParameter(ExpressionSyntax receiver)
    {
        var parameters = receiver.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>()?.ParameterList.Parameters
            ?? default;
        var named = parameters.FirstOrDefault(parameter => parameter.Identifier.ValueText == receiver.LastName());
        return named?.Type?.LastName().EndsWithAny(ContainerTypes) == true;
    }
}
