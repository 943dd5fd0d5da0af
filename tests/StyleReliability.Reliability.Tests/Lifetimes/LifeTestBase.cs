using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reliability.Lifetimes;

namespace StyleReliability.Reliability.Tests.Lifetimes;

/// <summary>Reads life data. A table's rows are parted by '|', and options by spaces.</summary>
public abstract class LifeTestBase : FileTestBase
{
    /// <summary>The lives in R's notation, such as "5 7+ (8,9]x2", where x2 stands for two units.</summary>
    internal static string Notation(LifeData data) =>
        string.Join(
            ' ',
            data.Sample.Ties.Select(tie =>
                (tie.Life.Entry > 0 ? $"{tie.Life.Entry}:" : "")
                + (tie.Life.LastSeenRunning is { } lower ? $"({lower},{tie.Life.Time}]" : $"{tie.Life.Time}")
                + (tie.Life.Censored ? "+" : "")
                + (tie.Count > 1 ? $"x{tie.Count}" : "")
            )
        );

    internal static LifeOptions Options(string options)
    {
        var flags = new LifeFlags();
        var command = new Command("lifetimes");
        Array.ForEach(flags.All, command.Add);
        var parsed = command.Parse(options);
        Assert.Empty(parsed.Errors);
        return flags.Read(parsed, SilentTerminal);
    }

    internal LifeData Read(string table, string options = "") =>
        LifetimesRun.Read(Files.Write("lives.csv", table.Replace('|', '\n')), Options(options));

    protected string Lives(string table, string options = "") => Notation(Read(table, options));

    protected string Refusal(string table, string options = "") =>
        Assert.Throws<InputException>(() => Read(table, options)).Message;

    /// <summary>Checks that the table is refused with this advice, and follows it.</summary>
    protected string Follow(string table, params string[] advice)
    {
        var refusal = Refusal(table);
        Assert.All(advice, option => Assert.Contains(option, refusal));
        return Lives(table, string.Join(' ', advice));
    }
}
