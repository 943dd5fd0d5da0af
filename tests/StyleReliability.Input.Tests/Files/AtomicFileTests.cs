using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tests.Files;

public class AtomicFileTests
{
    [Fact]
    public void A_write_that_fails_leaves_the_old_file()
    {
        using var files = new Scratch();
        var path = files.Write("out.txt", "old");
        static void WriteAndFail(Stream stream)
        {
            stream.Write("new"u8);
            throw new OperationCanceledException();
        }

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, WriteAndFail));

        Assert.Equal(["old"], Directory.GetFiles(files.Folder).Select(File.ReadAllText));
    }
}
