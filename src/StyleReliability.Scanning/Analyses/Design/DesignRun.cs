using Microsoft.CodeAnalysis;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Design;
using StyleReliability.Metrics.Razor;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Measuring.Summaries;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>Binds a scan's code, and works out its design and the findings about it.</summary>
internal sealed class DesignRun
{
    private const string GlobalNamespace = "(global)";
    private const int NamedFiles = 3;

    private static readonly SymbolDisplayFormat FullName = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters
    );

    private readonly Dictionary<string, BoundFile> files;

    public DesignRun(Scan scan, Terminal terminal)
    {
        var bound = Bind(scan, terminal);
        files = bound.ToDictionary(file => file.File.FullPath);
        var facts = bound
            .SelectMany(file => file.Parts)
            .GroupBy(part => part.Symbol, SymbolEqualityComparer.Default)
            .Select(parts => new TypeFacts([.. parts]))
            .ToList();
        var types = facts.ConvertAll(Describe);
        var references = ReferencesAmong(facts, types);
        Design = new(
            types,
            InLayers(Package.Measure(types, references, type => type.Namespace)),
            Package.Measure(types, references, type => type.File.Source.Project.Name),
            Cycle.FindAll(references)
        )
        {
            Unbound = [.. FindUnbound(bound, scan)],
            UnresolvedNames =
            [
                .. facts
                    .SelectMany(type => type.Unresolved)
                    .CountBy(name => name)
                    .OrderByDescending(pair => pair.Value)
                    .Select(pair => pair.Key),
            ],
        };
        Findings =
        [
            .. facts.Where(type => !FileOf(type.Parts[0]).File.IsTest).SelectMany(FindingsOf),
            .. Design.Cycles.Where(cycle => IsFinding(cycle, scan.Edition)).Select(FindingOf),
        ];
        scan.Notes.AddRange(Notes(bound, scan));
    }

    public CodeDesign Design { get; }

    public List<CrossFileFinding> Findings { get; }

    private static BoundFile[] Bind(Scan scan, Terminal terminal)
    {
        var measured = scan.Files.FindAll(file => !RazorFile.IsRazor(file.Path));
        var generated = scan
            .Skipped.Where(file =>
                file.Reason is SkippedFile.Generated or SkippedFile.FromPackage && !RazorFile.IsRazor(file.Path)
            )
            .Select(file => file.Source)
            .OfType<Source>();
        var compilations = new Compilations([.. measured.Select(file => file.Source), .. generated], scan.Edition);
        var done = 0;
        return DeepStack.Map(measured, file =>
        {
            terminal.Progress("Binding", Interlocked.Increment(ref done), measured.Count);
            return new BoundFile(file, compilations.Trees[file.FullPath]).Bind(compilations.Containing(file.Source));
        });
    }

    private static bool IsFinding(Cycle cycle, Edition edition) =>
        !cycle.IsOneModule && (!cycle.IsLarge || edition.Has(Capability.LargeCycles));

    // Without its project file, code lacks the references and usings that its dependencies go through.
    private static IEnumerable<UnmeasuredCode> FindUnbound(BoundFile[] bound, Scan scan)
    {
        var inUnreadProjects =
            from file in bound
            group file.File by file.File.Source.Project.Path into project
            where project.Key is not null && !new ProjectFile(project.Key).IsWellFormed
            let reason = $"its design needs {Path.GetFileName(project.Key)}, which cannot be read"
            from code in UnmeasuredCode.InProject([.. project], scan, reason)
            select code;
        var failed = bound
            .Where(file => file.HasFailed)
            .Select(file => new UnmeasuredCode(file.File.FullPath, "some of its types could not be bound"));
        return inUnreadProjects.Concat(failed);
    }

    private static List<Package> InLayers(List<Package> namespaces)
    {
        var edges = namespaces.SelectMany(from => from.DependsOn, (from, to) => (from.Name, to.Key, to.Value));
        var place = new Graph(edges).TopologicalOrder().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return [.. namespaces.OrderBy(one => place.GetValueOrDefault(one.Name, int.MaxValue))];
    }

    private IEnumerable<string> Notes(BoundFile[] bound, Scan scan)
    {
        var failed = Design.Unbound.ConvertAll(code => $"{Paths.Relative(scan.Root, code.FullPath)} ({code.Reason})");
        if (failed.Count > 0)
            yield return $"The design figures are partial for {FirstFew(failed, NamedFiles)}";

        if (bound.Length < scan.Files.Count)
            yield return $"The design figures leave out {CountOf(scan.Files.Count - bound.Length, "Razor file")}";

        if (Design.UnresolvedNames is [_, ..] names)
        {
            yield return $"The design figures are partial: {Percent(Design.UnresolvedShare)} of the uses are of unresolved types, counted by name "
                + $"({FirstFew(names, NamedFiles)}). 'dotnet restore' resolves those of packages";
        }
    }

    private BoundFile FileOf(TypePart part) => files[part.Node.SyntaxTree.FilePath];

    private TypeDesign Describe(TypeFacts type)
    {
        var file = FileOf(type.Parts[0]);
        var space = type.Symbol.ContainingNamespace;
        return new(
            type.Symbol.ToDisplayString(FullName),
            space.IsGlobalNamespace ? GlobalNamespace : space.ToDisplayString(),
            file.File,
            file.SiteOf(type.Parts[0].NameSpan).Start.Line
        )
        {
            Statements = type.Statements,
            Coupling = type.Coupling,
            Unresolved = type.Unresolved.Count,
            InheritanceDepth = Inheritance.DepthOf(type.Symbol),
            CohesionGroups = type.Groups.Count,
            IsAbstract = type.Symbol.IsAbstract,
            IsCompositionRoot = type.IsCompositionRoot,
        };
    }

    // Seen from another project a type may be another symbol, but it has the same place.
    private List<Reference> ReferencesAmong(List<TypeFacts> facts, List<TypeDesign> types)
    {
        var byPlace = facts
            .Zip(types)
            .DistinctBy(pair => pair.First.Symbol.Locations[0])
            .ToDictionary(pair => pair.First.Symbol.Locations[0], pair => pair.Second);
        var references = new List<Reference>();
        foreach (var (type, user) in facts.Zip(types))
        {
            var uses =
                from part in type.Parts
                from use in part.Uses.Resolved
                let used = use.Value is null ? null : byPlace.GetValueOrDefault(use.Key.Locations[0])
                where used is not null && used != user
                from site in use.Value!.Order()
                    .Select(position => FileOf(part).SiteOf(new(position, 0)))
                    .DistinctBy(site => site.Start.Line)
                select new Reference(user, used, site);
            var own = uses.ToList();
            foreach (var used in own.Select(one => one.To).Distinct())
                used.Dependents++;

            references.AddRange(own);
        }

        return references;
    }

    private IEnumerable<CrossFileFinding> FindingsOf(TypeFacts type)
    {
        var name = ProcedureBodyReader.Mix(0, type.Symbol.ToDisplayString(FullName));
        foreach (var rule in RuleCatalog.CrossFile.OfType<TypeRule>())
        {
            if (rule.CheckType(type, FileOf(type.Parts[0]).File.Settings) is { } violation)
                yield return new(
                    rule,
                    violation,
                    name,
                    [.. type.Parts.Select(part => new[] { FileOf(part).SiteOf(part.NameSpan, part.Node, rule) })]
                );
        }

        foreach (var part in type.Parts)
        {
            var file = FileOf(part);
            foreach (var (expression, violation) in LargeExpression.Find(type, part, file.File.Settings))
            {
                var site = file.SiteOf(expression.GetFirstToken().Span, expression, LargeExpression.Instance);
                yield return new(
                    LargeExpression.Instance,
                    violation,
                    FindingCollector.Hash(expression.SyntaxTree.GetText(), expression.Span),
                    [
                        [site],
                    ]
                );
            }
        }
    }

    private CrossFileFinding FindingOf(Cycle cycle)
    {
        var finding = cycle.ToFinding();
        var first = finding.Causes[0];
        return finding with
        {
            Causes =
            [
                [files[first[0].File.FullPath].WithSuppression(first[0], finding.Rule), .. first[1..]],
                .. finding.Causes.Skip(1),
            ],
        };
    }
}
