using System.Text;
using StyleReliability.Input.Text;

namespace StyleReliability.Input;

/// <summary>The standard streams. Results go to the output; notes, progress and errors do not.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error)
{
    public const string TokenVariable = "STYLEREL_TOKEN";

    private const int ProgressDelay = 1000;
    private const int ProgressInterval = 200;

    private readonly long started = Environment.TickCount64;
    private readonly Lock progressLock = new();
    private long shown;

    /// <summary>The login for a tracker, if the user has set one.</summary>
    public string? Token { get; init; }

    public bool HasColour { get; private init; }

    private bool ShowsProgress { get; init; }

    public static Terminal FromConsole()
    {
        var capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = Encoding.UTF8;

        // Neither git nor a project file, which can read any variable, is to see it.
        var token = Environment.GetEnvironmentVariable(TokenVariable);
        Environment.SetEnvironmentVariable(TokenVariable, value: null);
        return new(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            HasColour =
                capable
                && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            Token = token,
            ShowsProgress = capable && !Console.IsErrorRedirected,
        };
    }

    public Stream OpenInput() => input();

    public void WriteOutput(Action<Stream> write)
    {
        try
        {
            write(output);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"standard output cannot be written ({InputException.CauseOf(failure)}); send it to another place"
            );
        }
    }

    public void WriteNote(string line)
    {
        EndProgress();
        WriteError(SafeText.Line(line) + "\n");
    }

    public void Progress(string task, int done, int? total)
    {
        var now = Environment.TickCount64;
        if (!ShowsProgress || now - started < ProgressDelay || now - shown < ProgressInterval)
            return;
        lock (progressLock)
        {
            shown = now;
            WriteError($"\r{task}: {done:N0}{(total is null ? "" : $" of {total:N0}")}\e[K");
        }
    }

    public void EndProgress()
    {
        if (shown > 0)
            WriteError("\r\e[K");
        shown = 0;
    }

    private void WriteError(string text)
    {
        try
        {
            error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the exit code still gives the answer.
        }
    }
}
