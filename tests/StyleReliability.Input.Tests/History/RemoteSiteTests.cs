using StyleReliability.Input.History;

namespace StyleReliability.Input.Tests.History;

public class RemoteSiteTests
{
    private const string OnGitHub = "https://github.com/acme/shop/blob/abc/src/A.cs#L{line}";
    private const string AzureQuery =
        "?path=/src/A.cs&version=GCabc&line={line}&lineEnd={next}&lineStartColumn=1&lineEndColumn=1";

    [Theory]
    [InlineData("https://github.com/acme/shop")]
    [InlineData("https://GitHub.com/acme/shop.git/")]
    [InlineData("git@github.com:acme/shop.git")]
    [InlineData("git@github.com-work:acme/shop.git")]
    [InlineData("ssh://git@ssh.github.com:443/acme/shop.git")]
    [InlineData("git://github.com/acme/shop.git")]
    public void Each_way_to_write_a_remote_gives_the_same_page(string remote) =>
        Assert.Equal(OnGitHub, AddressOf(remote));

    [Theory]
    [InlineData("https://SECRET@github.com/acme/shop.git")]
    [InlineData("https://x-access-token:SECRET@github.com/acme/shop.git")]
    [InlineData("https://me@example.com:SE@CRET@github.com/acme/shop.git")]
    [InlineData("https://github.com:123/SECRET@github.com/acme/shop.git")]
    [InlineData("https://me:SE/CR#E?T@github.com/acme/shop.git")]
    [InlineData("https://github.com/acme/shop.git?token=SECRET")]
    [InlineData("https://github.com/acme/shop.git#SECRET")]
    [InlineData("https://github.com/acme/shop.git;token=SECRET")]
    [InlineData("me:SECRET@github.com:acme/shop.git")]
    public void Credentials_are_dropped(string remote) => Assert.Equal(OnGitHub, AddressOf(remote));

    [Theory]
    [InlineData(
        "http://gitlab.acme.test:8080/a/b/shop.git",
        "http://gitlab.acme.test:8080/a/b/shop/-/blob/abc/src/A.cs#L{line}"
    )]
    [InlineData(
        "ssh://git@gitlab.acme.test:2222/a/shop.git",
        "https://gitlab.acme.test/a/shop/-/blob/abc/src/A.cs#L{line}"
    )]
    [InlineData("git@bitbucket.org:acme/shop.git", "https://bitbucket.org/acme/shop/src/abc/src/A.cs#lines-{line}")]
    [InlineData(
        "https://bitbucket.acme.test/scm/web/shop.git",
        "https://bitbucket.acme.test/projects/web/repos/shop/browse/src/A.cs?at=abc#{line}"
    )]
    [InlineData(
        "ssh://git@bitbucket.acme.test:7999/web/shop.git",
        "https://bitbucket.acme.test/projects/web/repos/shop/browse/src/A.cs?at=abc#{line}"
    )]
    [InlineData("https://codeberg.org/acme/shop.git", "https://codeberg.org/acme/shop/src/commit/abc/src/A.cs#L{line}")]
    [InlineData(
        "https://acme@dev.azure.com/acme/Web%20Shop/_git/shop",
        "https://dev.azure.com/acme/Web%20Shop/_git/shop" + AzureQuery
    )]
    [InlineData(
        "git@ssh.dev.azure.com:v3/acme/Web Shop/shop",
        "https://dev.azure.com/acme/Web%20Shop/_git/shop" + AzureQuery
    )]
    [InlineData("http://tfs:8080/tfs/Main/Web/_git/shop", "http://tfs:8080/tfs/Main/Web/_git/shop" + AzureQuery)]
    public void Each_service_has_its_own_form_of_address(string remote, string expected) =>
        Assert.Equal(expected, AddressOf(remote));

    [Theory]
    [InlineData("")]
    [InlineData("/srv/git/shop.git")]
    [InlineData(@"C:\git\shop")]
    [InlineData("C:/git/_git/shop")]
    [InlineData("file:///srv/github.com/shop.git")]
    [InlineData("https://git.acme.test/web/shop.git")]
    [InlineData("javascript://github.com/acme/shop")]
    [InlineData("https://github.com/acme/shop?token=SE@CRET")]
    public void A_folder_or_an_unknown_host_has_no_pages(string remote) => Assert.Null(RemoteSite.Parse(remote));

    [Fact]
    public void A_files_name_stays_one_part_of_the_address() =>
        Assert.Equal(
            "https://github.com/acme/shop/blob/abc/C%23/a%20%7Bline%7D%3F.cs#L{line}",
            RemoteSite.Parse("https://github.com/acme/shop").AddressOf("abc", "C#/a {line}?.cs")
        );

    private static string AddressOf(string remote) => RemoteSite.Parse(remote)?.AddressOf("abc", "src/A.cs");
}
