namespace StyleReliability.Cli.Commands;

/// <summary>How many values an option takes.</summary>
internal enum Takes
{
    One,

    /// <summary>One each time that it is given.</summary>
    Repeated,

    /// <summary>Several, one after another.</summary>
    List,
}

/// <summary>An option, such as <c>--min-score N</c>, or a switch. A usage without dashes is the command's operand.</summary>
internal sealed record Flag(string Usage, string Help, Takes Takes = Takes.One)
{
    public static readonly Flag Confidence = new(
        "--confidence P",
        "The chance that a range or a verdict holds (default 0.9)"
    );
    public static readonly Flag Details = new("--details", "Show everything that the short report leaves out");

    public string Name { get; } = Usage.Split(' ')[0];

    public string? Value { get; } = Usage.Split(' ', 2) is [_, var value] ? value : null;
}

/// <summary>What a command found, and whether that is a pass.</summary>
internal sealed record Outcome(Report Report, bool Passed = true);

/// <summary>A command: it wires a reader to a calculation to a report.</summary>
internal abstract class Verb(string name, string summary, string example)
{
    public string Name => name;

    public string Summary => summary;

    public string Example => example;

    public virtual Flag? Operand => null;

    public virtual IReadOnlyList<Flag> Flags => [];

    public virtual IReadOnlyList<string> Formats => ["text", "json"];

    public virtual IReadOnlyList<Verb> Children => [];

    public abstract Outcome Run(Arguments arguments);
}
