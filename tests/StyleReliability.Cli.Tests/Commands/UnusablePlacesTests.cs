using StyleReliability.Cli.Commands;

namespace StyleReliability.Cli.Tests.Commands;

/// <summary>Full disks, closed pipes, devices as outputs, and a missing temporary folder.</summary>
public class UnusablePlacesTests : ToolTests
{
    private const string Explanation = "stylerel explain SR2008";

    public UnusablePlacesTests() => Files.Write("A.cs", Swallowing("A"));

    [SkippableFact]
    public void A_full_standard_error_leaves_the_verdict_as_the_exit_code() =>
        Assert.Equal(1, Shell("stylerel scan --fail-on warning --format json 2>/dev/full").ExitCode);

    [SkippableFact]
    public void A_full_log_of_both_streams_ends_with_2() =>
        Assert.Equal(2, Shell($"{Explanation} >/dev/full 2>&1").ExitCode);

    [SkippableTheory]
    [InlineData(Explanation)]
    [InlineData("stylerel scan --help")]
    public void A_full_standard_output_is_named(string line)
    {
        var ran = Shell($"{line} >/dev/full");

        Assert.StartsWith("stylerel: standard output cannot be written (No space left on device)", ran.Error);
        Assert.Equal(2, ran.ExitCode);
    }

    [SkippableFact]
    public void An_output_file_on_a_full_disk_is_named()
    {
        var ran = Shell($"{Explanation} --output json=/dev/full");

        Assert.Contains("/dev/full: the file cannot be written (No space left on device)", ran.Error);
        Assert.Equal(2, ran.ExitCode);
    }

    [SkippableTheory]
    [InlineData("/dev/stdout", 1)]
    [InlineData("/dev/stderr", 2)]
    [InlineData("/dev/fd/3", 3)]
    [InlineData("/proc/self/fd/3", 3)]
    [InlineData("link", 1)]
    public void A_descriptor_is_written_between_the_lines_of_its_log(string output, int descriptor)
    {
        Shell(
            $"""
            ln -s /dev/stdout link
            exec {descriptor}>log
            echo before >&{descriptor}
            {Explanation} --output text={output}
            echo after >&{descriptor}
            """
        );

        Assert.Equal($"before\n{Run("explain", "SR2008").Output}after\n", File.ReadAllText(Files["log"]));
    }

    // A scan reads the baseline that it is going to replace, and would wait for ever on its own pipe.
    [SkippableTheory]
    [InlineData("/dev/stdout")]
    [InlineData("/dev/fd/3")]
    public void A_baseline_can_be_written_to_a_pipe(string output) =>
        Assert.Contains("\"baselineVersion\"", Shell($"stylerel scan --write-baseline {output} 3>&1").Output);

    [SkippableFact]
    public void A_current_folder_that_was_deleted_is_named() =>
        Assert.Contains("the current folder is gone", Shell("mkdir a; cd a; rmdir ../a; stylerel scan").Error);

    // The runtime opens a pipe of its own under the first free numbers.
    [SkippableFact]
    public void A_descriptor_that_the_caller_did_not_open_is_refused() =>
        Assert.Contains("no such descriptor", Shell($"{Explanation} --output json=/dev/fd/4 3>&- 4>&-").Error);

    [SkippableFact]
    public void A_named_pipe_is_written_and_not_replaced()
    {
        var ran = Shell($"mkfifo pipe; exec 3<>pipe; {Explanation} --output text=pipe; test -p pipe && head -n 1 <&3");

        Assert.Contains("SR2008", ran.Succeeded().Output);
    }

    [SkippableFact]
    public void A_reader_that_has_left_does_not_change_the_verdict()
    {
        const string pipeWithoutReader = "mkfifo pipe; exec 4<>pipe 3>pipe 4<&-";

        var ran = Shell(
            $"{pipeWithoutReader}; stylerel scan --fail-on warning --format text --output json=/dev/fd/3 >&3"
        );

        Assert.Equal((1, ""), (ran.ExitCode, ran.Error));
    }

    [SkippableFact]
    public void Without_a_temporary_folder_a_scan_says_that_it_did_not_read_gitignore()
    {
        Files.Write(".gitignore", "bin");

        var ran = Shell("export TMPDIR=absent; stylerel scan").Succeeded();

        Assert.Matches(@"temporary\s+folder\s+\S*absent", ran.Output + ran.Error);
    }

    [SkippableFact]
    public void Without_a_temporary_folder_piped_input_is_read()
    {
        File.Copy(Repository.At("samples/defects.csv"), Files["log.csv"]);

        var ran = Shell("export TMPDIR=absent; cat log.csv | stylerel forecast - --preview");

        Assert.Equal((0, ""), (ran.ExitCode, ran.Error));
    }

    private Ran Shell(string script)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "These devices are those of Linux.");
        Files.Variables["TOOL"] = typeof(Dispatcher).Assembly.Location;
        return Files.Run("sh", "-c", $"stylerel() {{ dotnet \"$TOOL\" \"$@\"; }}\n{script}");
    }
}
