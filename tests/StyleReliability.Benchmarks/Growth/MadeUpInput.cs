namespace StyleReliability.Benchmarks.Growth;

/// <summary>A folder that a generator fills, and the pieces that generators share.</summary>
internal sealed class MadeUpInput(Scratch files, int size, string tool)
{
    public Scratch Files => files;

    public int Size => size;

    public Random Random { get; } = new(1);

    /// <summary>A class with one finding, which is on line 4.</summary>
    public static string Handler(int number) =>
        $"namespace F{number};\nclass Handler {{\n  void Handle() {{\n    try {{ Run{number}(); }} catch {{ }}\n  }}\n}}\n";

    /// <summary>A line for each number below the size.</summary>
    public string Lines(Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, size).Select(number => line(number) + "\n"));

    public void WriteMembers(Func<int, string> member) => files.Write("A.cs", $"class A {{\n{Lines(member)}}}\n");

    public void WriteBody(string body) => files.Write("A.cs", $"class A {{\nint M(int a) {{\n{body}}}\n}}\n");

    public void WriteFiles(Func<int, string> path, Func<int, string> text)
    {
        foreach (var number in Enumerable.Range(0, size))
            files.Write(path(number), text(number));
    }

    public void WriteNamesakes() => WriteFiles(number => $"App/F{number}/Handler.cs", Handler);

    /// <summary>Runs the tool untimed, to prepare the input.</summary>
    public void RunTool(params string[] arguments) => files.Run(tool, arguments).Succeeded();
}
