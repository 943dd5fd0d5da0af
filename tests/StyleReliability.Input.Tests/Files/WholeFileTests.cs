namespace StyleReliability.Input.Tests.Files;

public class WholeFileTests : ToolTests
{
    [Fact]
    public void A_write_that_fails_leaves_the_old_file()
    {
        var path = Files.Write("out.txt", "old");
        Assert.Throws<OperationCanceledException>(() => Input.Files.AtomicFile.Write(path, stream =>
            {
                stream.Write("new"u8);
                throw new OperationCanceledException();
            }));
        Assert.Equal(["old"], Directory.GetFiles(Files.Folder).Select(File.ReadAllText));
    }
}
