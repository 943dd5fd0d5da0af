using System.Text;
using System.Text.Json;

namespace StyleReliability.Input.Files;

/// <summary>Opens what the user names as input, where <c>-</c> is standard input.</summary>
internal static class InputFile
{
    public const long Megabyte = 1 << 20;
    public const long MaxJsonBytes = 256 * Megabyte;

    private const int BufferBytes = 1 << 16;

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    /// <summary>A stream that can seek. A pipe is copied to a temporary file first.</summary>
    public static Stream Open(string path, long limit, Terminal? terminal = null)
    {
        var isPiped = path == "-" && terminal is not null;
        if (Directory.Exists(path))
            throw new InputException("this is a folder; name a file in it", path);
        if (!isPiped && !File.Exists(path))
            throw new InputException("there is no such file; check the path", path);
        if (Device.IsOutput(path))
            throw new InputException("this is an output, which cannot be read; name a file", path);
        if (!isPiped)
            OverwriteGuard.BeforeReading(path);

        // A spreadsheet program keeps the files that it shows open for writing.
        var stream = isPiped
            ? terminal!.OpenInput()
            : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferBytes);
        if (isPiped || !stream.CanSeek)
            stream = Spool.Copy(stream, limit);
        if (stream.Length <= limit)
            return stream;
        stream.Dispose();
        throw new InputException(
            $"the file is over the limit of {limit / Megabyte} MB; export or keep less in it",
            NameOf(path)
        );
    }

    public static string ReadText(string path, long limit, Terminal? terminal = null)
    {
        using var stream = Open(path, limit, terminal);
        using var reader = OpenText(stream, EncodingOf(stream, NameOf(path)));
        return reader.ReadToEnd();
    }

    /// <summary>This may read the whole stream, so ask once.</summary>
    public static Encoding EncodingOf(Stream stream, string name) =>
        TextEncoding.Detect(stream)
        ?? throw new InputException("this is not a text file; check the path, or save it as text", name);

    /// <summary>Reads from the start, and leaves the stream open.</summary>
    public static StreamReader OpenText(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferBytes, leaveOpen: true);
    }

    /// <summary>
    /// Reads a JSON file, with comments and trailing commas allowed. A value of the wrong kind is reported as "not"
    /// what was expected.
    /// </summary>
    public static T ReadJson<T>(string path, string expected, Func<JsonElement, T> read, Terminal? terminal = null) =>
        ParseJson(ReadText(path, MaxJsonBytes, terminal), path, expected, read);

    /// <summary>As <see cref="ReadJson"/>, for the text of a file that is already read.</summary>
    public static T ParseJson<T>(string text, string path, string expected, Func<JsonElement, T> read)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        JsonStrings.MendSurrogates(bytes);
        try
        {
            using var document = JsonDocument.Parse(
                bytes,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return read(document.RootElement);
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"the JSON is broken here; repair it, or write {expected} again",
                NameOf(path),
                (int)(error.LineNumber ?? 0) + 1
            );
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or KeyNotFoundException
                        or FormatException
                        or IndexOutOfRangeException
            )
        {
            throw new InputException($"this is not {expected}; check the path", NameOf(path));
        }
    }

    /// <summary>The value at a path of properties; <see langword="null"/> where one is absent or null.</summary>
    public static JsonElement? Find(this JsonElement element, params string[] path)
    {
        foreach (var name in path)
        {
            if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(name, out element))
                return null;
        }

        return element.ValueKind == JsonValueKind.Null ? null : element;
    }

    /// <summary>The first letters without leading white space, by which a format is told.</summary>
    public static string OpeningOf(Stream stream, Encoding encoding, int letters)
    {
        using var reader = OpenText(stream, encoding);
        var start = new char[letters];
        return new string(start, 0, reader.ReadBlock(start)).TrimStart();
    }

    /// <summary>For a file that is only glanced at: nothing, where it is unreadable or over the limit.</summary>
    public static string ReadTextOrEmpty(string path, long maxBytes)
    {
        OverwriteGuard.BeforeReading(path);
        try
        {
            var length = new FileInfo(path).Length;
            return length > 0 && length < maxBytes ? File.ReadAllText(path) : "";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
