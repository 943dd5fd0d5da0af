using System.Text.RegularExpressions;

namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class WalkthroughTests(Installed installed)
{
    public static TheoryData<string> PagesWithExamples =>
        [
            .. Directory
                .GetFiles(Repository.At("docs"), "*.md")
                .Select(path => $"docs/{Path.GetFileName(path)}")
                .Append("README.md")
                .Where(page => File.ReadAllText(Repository.At(page)).Contains("```console", StringComparison.Ordinal)),
        ];

    // A command ends in "# exit 1" where it is meant to fail, and the lines under it are parts of its output.
    [SkippableTheory]
    [MemberData(nameof(PagesWithExamples))]
    public void The_commands_of_a_page_do_what_it_says(string page)
    {
        Skip.If(OperatingSystem.IsWindows(), "The commands are for a POSIX shell.");
        using var samples = new Scratch();
        samples.CopyFrom(Repository.At("samples"));
        samples.Commit("Start");

        // The samples are a repository of their own, with our source beside them.
        using var folder = new Scratch();
        folder.CopyFrom(samples.Folder, "samples");
        folder.CopyFrom(Repository.At("src"), "src");
        folder.Variables["PATH"] =
            Path.GetDirectoryName(installed.Tool) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        var blocks = Regex
            .Matches(File.ReadAllText(Repository.At(page)), @"```console\n([\s\S]*?)```")
            .Select(block => block.Groups[1].Value);
        var steps = blocks
            .SelectMany(block => Regex.Split(block, @"^\$ ", RegexOptions.Multiline).Skip(1))
            .Select(step => step.Split('\n', 2))
            .ToList();

        Assert.NotEmpty(steps);
        foreach (var step in steps)
        {
            var ran = folder.Run("sh", "-c", $"cd samples && {step[0]}");

            Assert.True(
                ran.ExitCode == (step[0].EndsWith("# exit 1", StringComparison.Ordinal) ? 1 : 0),
                $"{step[0]}\n{ran.Output}{ran.Error}"
            );
            Assert.All(step[1].Split('…'), part => Assert.Contains(Flat(part), Flat(ran.Output)));
        }
    }

    private static string Flat(string text) => Regex.Replace(text, @"\s+", " ").Trim();
}
