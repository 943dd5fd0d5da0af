using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tests.Files;

public class InputFileTests
{
    [Fact]
    public void The_copy_of_standard_input_cannot_outlive_an_interrupted_run()
    {
        var terminal = new Terminal(() => new MemoryStream("id,created"u8.ToArray()), Stream.Null, Stream.Null);

        using var copy = (FileStream)InputFile.Open("-", InputFile.Megabyte, terminal);

        // Windows itself deletes the file when the process ends.
        Assert.Equal(OperatingSystem.IsWindows(), File.Exists(copy.Name));
        Assert.Equal("id,created", new StreamReader(copy).ReadToEnd());
    }
}
