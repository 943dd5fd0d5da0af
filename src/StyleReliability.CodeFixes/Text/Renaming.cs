using Microsoft.CodeAnalysis.CodeActions;

namespace StyleReliability.CodeFixes.Text;

/// <summary>Has the editor start a rename.</summary>
internal static class Renaming
{
    /// <summary>On the declaration of a name that nothing else in the file declares.</summary>
    public static Document StartOn(string name, Document document, SyntaxNode root)
    {
        var declared = root.DescendantTokens()
            .Last(token => token.ValueText == name && token.Parent is not SimpleNameSyntax);
        return document.WithSyntaxRoot(
            root.ReplaceToken(declared, declared.WithAdditionalAnnotations(RenameAnnotation.Create()))
        );
    }
}
