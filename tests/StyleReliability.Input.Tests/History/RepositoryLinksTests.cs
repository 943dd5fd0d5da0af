using StyleReliability.Input.History;

namespace StyleReliability.Input.Tests.History;

public sealed class RepositoryLinksTests : IDisposable
{
    private readonly Scratch clone = new();

    public RepositoryLinksTests()
    {
        clone.Write("src/A.cs", "class A { }");
        clone.Commit("Start");
    }

    public void Dispose() => clone.Dispose();

    [Fact]
    public void A_file_is_linked_from_the_root_at_the_present_commit()
    {
        Git("remote", "add", "origin", "https://github.com/acme/shop.git");

        Assert.Equal(
            $"https://github.com/acme/shop/blob/{Git("rev-parse", "HEAD")}/src/A.cs#L{{line}}",
            AddressOf("src/A.cs")
        );
    }

    [Theory]
    [InlineData("src/A.cs")]
    [InlineData("src/New.cs")]
    public void A_file_that_differs_from_the_commit_has_no_link(string path)
    {
        Git("remote", "add", "origin", "https://github.com/acme/shop.git");
        clone.Write(path, "\nclass B { }");

        Assert.Null(AddressOf(path));
    }

    [Fact]
    public void The_remote_that_the_branch_follows_comes_before_origin()
    {
        Git("remote", "add", "origin", "https://github.com/acme/shop.git");
        Git("remote", "add", "fork", "https://github.com/team/shop.git");
        Git("config", "branch.main.remote", "fork");

        Assert.StartsWith("https://github.com/team/shop/", AddressOf("src/A.cs"));
    }

    [Fact]
    public void Another_remote_serves_where_origin_is_a_mirror()
    {
        Git("remote", "add", "origin", "/srv/mirror/shop.git");
        Git("remote", "add", "upstream", "https://github.com/acme/shop.git");

        Assert.StartsWith("https://github.com/acme/shop/", AddressOf("src/A.cs"));
    }

    [Fact]
    public void A_clone_without_a_remote_has_no_links() => Assert.Null(RepositoryLinks.Find(clone.Folder));

    private string AddressOf(string path) => RepositoryLinks.Find(clone["src"]).AddressOf(clone[path]);

    private string Git(params string[] arguments) => clone.Run("git", arguments).Succeeded().Output.Trim();
}
