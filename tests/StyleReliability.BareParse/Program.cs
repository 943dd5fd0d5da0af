// The baseline of the benchmarks: it only parses or binds C#, or only reads a CSV or XML file.
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var count = 0;
if (args[0].EndsWith(".csv", StringComparison.Ordinal))
{
    using var parser = new CsvHelper.CsvParser(new StreamReader(args[0]), CultureInfo.InvariantCulture);
    while (parser.Read())
        count += parser.Record.Length;
}
else if (args[0].EndsWith(".xml", StringComparison.Ordinal))
{
    using var xml = System.Xml.XmlReader.Create(args[0]);
    while (xml.Read())
        count++;
}
else if (args is [var folder, "bind"])
{
    count = BareBind.Run(
        Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories),
        new(LanguageVersion.Latest, DocumentationMode.None)
    );
}
else
{
    var options = new CSharpParseOptions(LanguageVersion.Latest, DocumentationMode.None);
    var files = File.Exists(args[0]) ? [args[0]] : Directory.GetFiles(args[0], "*.cs", SearchOption.AllDirectories);
    Parallel.ForEach(
        files.Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")),
        file =>
            Interlocked.Add(
                ref count,
                CSharpSyntaxTree.ParseText(File.ReadAllText(file), options).GetRoot().DescendantTokens().Count()
            )
    );
}

Console.WriteLine(count);
