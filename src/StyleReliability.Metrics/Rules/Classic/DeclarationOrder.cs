using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class DeclarationOrder()
    : ClassicRule(Category.Readability, 1, "Member out of order, or constant inside a statement", 1)
{
    private const string OutOfOrder =
        "This member is out of order; declare constants, types, fields and then procedures";

    private enum Section
    {
        Constants,
        Types,
        Fields,
        Procedures,
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var type in file.Types.Select(type => type.Node).OfType<TypeDeclarationSyntax>())
        {
            var reached = Section.Constants;
            foreach (var member in type.Members)
            {
                var section = SectionOf(member);
                if (section < reached)
                    report.Add(member.GetFirstToken().Span, OutOfOrder, 1, member.Span);
                else
                    reached = section;
            }
        }

        foreach (var (number, _) in UnnamedNumber.Find(file))
        {
            report.Add(
                number.Span,
                $"The constant {number.Token.Text} is written inside a statement; declare it with the other constants"
            );
        }
    }

    private static Section SectionOf(MemberDeclarationSyntax member) =>
        member switch
        {
            BaseFieldDeclarationSyntax => member.Modifiers.Any(SyntaxKind.ConstKeyword)
                ? Section.Constants
                : Section.Fields,
            BaseTypeDeclarationSyntax { Identifier.ValueText.Length: > 0 } or DelegateDeclarationSyntax =>
                Section.Types,
            _ => Section.Procedures,
        };
}
