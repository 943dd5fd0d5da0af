using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Razor;

namespace StyleReliability.Scanning.Measuring;

/// <summary>The Razor compiler of an installed SDK, with its Roslyn tokenizer.</summary>
/// <remarks>
/// It is no package and has no stable API, so it is called by name. An SDK counts only if its compiler reads a sample.
/// </remarks>
internal sealed class SdkRazorCompiler
{
    private const string CompilerFolder = "Sdks/Microsoft.NET.Sdk.Razor/source-generators";
    private const string RoslynFolder = "Roslyn/bincore";
    private const string Sample = "@code { string s = \"\"\"\n}\n\"\"\"; }";
    private const BindingFlags AnyMember =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Lazy<SdkRazorCompiler?> Newest = new(() =>
        FindIn(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../sdk"))
    );

    private readonly Assembly compiler;
    private readonly object engine;

    private SdkRazorCompiler(string sdk)
    {
        compiler = new SdkLoadContext(sdk).LoadFromAssemblyName(new("Microsoft.CodeAnalysis.Razor.Compiler"));
        engine = Call(
            TypeNamed("RazorProjectEngine"),
            "Create",
            Get(TypeNamed("RazorConfiguration"), "Default"),
            Call(TypeNamed("RazorProjectFileSystem"), "Create", Path.Combine(sdk, CompilerFolder)),
            (Action<object>)Configure
        );
    }

    /// <summary>Loaded on first use. <see langword="null"/> if no SDK beside the runtime has one that works.</summary>
    public static SdkRazorCompiler? Installed => Newest.Value;

    /// <summary>That of the newest usable SDK in a folder such as <c>dotnet/sdk</c>.</summary>
    public static SdkRazorCompiler? FindIn(string folder) =>
        (Directory.Exists(folder) ? Directory.GetDirectories(Path.GetFullPath(folder)) : [])
            .OrderByDescending(sdk =>
                Version.TryParse(Path.GetFileName(sdk).Split('-')[0], out var number) ? number : null
            )
            .Select(TryLoad)
            .FirstOrDefault(found => found is not null);

    public RazorDocument Parse(string path, string text)
    {
        var source = Call(TypeNamed("RazorSourceDocument"), "Create", text, "page", Encoding.UTF8);
        var kind = Enum.Parse(TypeNamed("RazorFileKind"), RazorDocument.IsComponent(path) ? "Component" : "Legacy");
        var document = Call(engine, "Process", source, kind);
        var errors = Items(Get(Call(document, "GetSyntaxTree"), "Diagnostics"))
            .Where(found => $"{Get(found, "Severity")}" == "Error")
            .Select(found => new RazorError($"{Get(found, "Id")}", SpanOf(Get(found, "Span")).Start));
        return new(Convert(Call(document, "GetDocumentNode"), parentType: ""), [.. errors]);
    }

    private static SdkRazorCompiler? TryLoad(string sdk)
    {
        try
        {
            var loaded = new SdkRazorCompiler(sdk);
            var code = RazorCode.FromDocument(loaded.Parse("Sample.razor", Sample), Sample);
            return code is { ErrorPosition: null, Members: [.., var last] } && last.End == Sample.Length - 1
                ? loaded
                : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Its API is another, or it needs a newer runtime.
            return null;
        }
    }

    private void Configure(object builder)
    {
        Call(
            TypeNamed("RazorProjectEngineBuilderExtensions"),
            "ConfigureParserOptions",
            builder,
            (Action<object>)UseRoslynTokenizer
        );
        Call(TypeNamed("Extensions.SectionDirective"), "Register", builder);

        // Tag helpers are not known here, and what comes after the lowering only writes the plumbing.
        var phases = Get(builder, "Phases")!;
        foreach (var phase in Items(phases).Where(phase => !IsNeeded(phase)).ToList())
            Call(phases, "Remove", phase);
    }

    private static void UseRoslynTokenizer(object options) => Call(options, "set_UseRoslynTokenizer", true);

    private static bool IsNeeded(object phase) =>
        phase.GetType().Name
            is "DefaultRazorParsingPhase"
                or "DefaultRazorSyntaxTreePhase"
                or "DefaultRazorIntermediateNodeLoweringPhase";

    private static RazorNode Convert(object node, string parentType) =>
        new(
            KindOf(node, parentType),
            SpanOf(Get(node, "Source")),
            [.. Items(Get(node, "Children")).Select(child => Convert(child, node.GetType().Name))]
        );

    private static RazorNodeKind KindOf(object node, string parentType) =>
        node.GetType().Name switch
        {
            "CSharpIntermediateToken" when parentType == "CSharpCodeIntermediateNode" => RazorNodeKind.Code,
            "CSharpIntermediateToken" => RazorNodeKind.Expression,
            "TemplateIntermediateNode" => RazorNodeKind.Template,
            "DirectiveIntermediateNode"
            or "MalformedDirectiveIntermediateNode" when RazorDocument.HoldsMembers($"{Get(node, "DirectiveName")}") =>
                RazorNodeKind.Members,
            _ => RazorNodeKind.Container,
        };

    private static TextSpan SpanOf(object? span) =>
        span is null
            ? default
            : new(Math.Max(0, (int)Get(span, "AbsoluteIndex")!), Math.Max(0, (int)Get(span, "Length")!));

    private Type TypeNamed(string name) =>
        compiler.GetType($"Microsoft.AspNetCore.Razor.Language.{name}", throwOnError: true)!;

    private static IEnumerable<object> Items(object? list) => ((IEnumerable)list!).Cast<object>();

    private static object? Get(object target, string property) =>
        (target as Type ?? target.GetType()).InvokeMember(
            property,
            AnyMember | BindingFlags.GetProperty | BindingFlags.GetField,
            null,
            target,
            null,
            null
        );

    // The shortest overload that takes these arguments first. Its other parameters get their type's default.
    private static object Call(object target, string name, params object?[] arguments)
    {
        var method = (target as Type ?? target.GetType())
            .GetMethods(AnyMember)
            .Where(method => method.Name == name && Takes(method.GetParameters(), arguments))
            .OrderBy(method => method.GetParameters().Length)
            .First();
        Array.Resize(ref arguments, method.GetParameters().Length);
        return method.Invoke(target, arguments)!;
    }

    private static bool Takes(ParameterInfo[] parameters, object?[] arguments) =>
        parameters.Length >= arguments.Length
        && parameters.Zip(arguments).All(pair => pair.First.ParameterType.IsInstanceOfType(pair.Second));

    // The compiler gets the Roslyn that it was built with, whichever we have.
    private sealed class SdkLoadContext(string sdk) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            string[] folders = [CompilerFolder, RoslynFolder];
            var file = folders
                .Select(folder => Path.GetFullPath(Path.Combine(sdk, folder, assemblyName.Name + ".dll")))
                .FirstOrDefault(File.Exists);
            return file is null ? null : LoadFromAssemblyPath(file);
        }
    }
}
