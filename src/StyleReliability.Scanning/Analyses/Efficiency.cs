using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Analyses;

/// <summary>
/// ε: IL instructions for each executable statement, from the projects' built assemblies and their portable PDBs.
/// </summary>
internal static class Efficiency
{
    private const int TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value, code => code.OperandType);

    public static double? Measure(Scan scan) =>
        scan.Tally.Statements == 0
            ? null
            : (double)scan.Projects().Sum(project => Instructions(project.Files)) / scan.Tally.Statements;

    private static int Instructions(List<ScannedFile> files)
    {
        var project = files[0].Source.Project;
        if (project.Path is null)
        {
            throw new InputException(
                "this file is in no project, so --efficiency has no assembly to read; scan a project",
                files[0].Path
            );
        }

        var name =
            (
                project.AssemblyName.Length > 0
                    ? project.AssemblyName
                    : new ProjectFile(project.Path).AssemblyName ?? project.Name
            ) + ".dll";
        var built = OutputFolders(project)
            .Where(Directory.Exists)
            .SelectMany(output => Directory.GetFiles(output, name, SearchOption.AllDirectories));
        foreach (
            var assembly in built
                .OrderByDescending(File.GetLastWriteTimeUtc)
                .ThenBy(path => path, StringComparer.Ordinal)
        )
        {
            if (Count(assembly, files) is { } count)
                return count;
        }

        throw new InputException(
            $"--efficiency needs {name} and its PDB, built from these very sources; run 'dotnet build', "
                + "and scan the project file if they are not under bin or artifacts",
            Path.GetFileName(project.Path)
        );
    }

    // With UseArtifactsOutput, they are in artifacts/bin above the project.
    private static IEnumerable<string> OutputFolders(Project project)
    {
        var folder = Path.GetDirectoryName(project.Path)!;
        string[] declared =
            project.OutputFolder.Length > 0 ? [Path.GetFullPath(project.OutputFolder.Replace('\\', '/'), folder)] : [];
        return
        [
            .. declared,
            Path.Combine(folder, "bin"),
            .. Paths.SelfAndAncestors(folder).Select(above => Path.Combine(above, "artifacts", "bin", project.Name)),
        ];
    }

    // Methods are tied to files by their sequence points, which async, iterator and lambda bodies have too.
    private static int? Count(string assembly, List<ScannedFile> files)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        if (
            !image.TryOpenAssociatedPortablePdb(
                assembly,
                path => File.Exists(path) ? File.OpenRead(path) : null,
                out var symbols,
                out _
            )
        )
            return null;
        using var owner = symbols;
        var pdb = symbols!.GetMetadataReader();
        var metadata = image.GetMetadataReader();
        var sums = files.ConvertAll(file => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file.FullPath))));
        var documents = pdb.Documents.ToLookup(handle =>
            Convert.ToHexString(pdb.GetBlobBytes(pdb.GetDocument(handle).Hash))
        );
        var names = pdb
            .Documents.Select(handle => pdb.GetString(pdb.GetDocument(handle).Name).Split('/', '\\')[^1])
            .ToHashSet();
        if (files.Where((file, i) => !documents.Contains(sums[i]) && names.Contains(Path.GetFileName(file.Path))).Any())
            return null;
        var ours = sums.SelectMany(sum => documents[sum]).ToHashSet();
        var methods = pdb
            .MethodDebugInformation.Where(handle =>
                pdb.GetMethodDebugInformation(handle).GetSequencePoints().Any(point => ours.Contains(point.Document))
            )
            .SelectMany(handle =>
                new[]
                {
                    handle.ToDefinitionHandle(),
                    pdb.GetMethodDebugInformation(handle).GetStateMachineKickoffMethod(),
                }
            );
        return methods
            .Where(method => !method.IsNil)
            .Distinct()
            .Select(method => metadata.GetMethodDefinition(method).RelativeVirtualAddress)
            .Where(address => address != 0)
            .Sum(address => Count(image.GetMethodBody(address).GetILReader()));
    }

    private static int Count(BlobReader code)
    {
        var count = 0;
        for (; code.RemainingBytes > 0; count++)
        {
            int first = code.ReadByte();
            var operand = Operands[(short)(first == TwoBytePrefix ? first << 8 | code.ReadByte() : first)];
            var size = operand == OperandType.InlineSwitch ? code.ReadInt32() * sizeof(int) : SizeOf(operand);
            code.Offset += size;
        }

        return count;
    }

    private static int SizeOf(OperandType operand) =>
        operand switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => sizeof(byte),
            OperandType.InlineVar => sizeof(short),
            OperandType.InlineI8 or OperandType.InlineR => sizeof(long),
            _ => sizeof(int),
        };
}
