using System.Diagnostics;

namespace StyleReliability.Reliability.Tests.Downloads;

/// <summary>Debian's Redmine, on a copy of its database. It starts when a test first asks for it.</summary>
public sealed class Redmine : IDisposable
{
    private const string Application = "/usr/share/redmine";
    private const string Database = "/var/lib/dbconfig-common/sqlite3/redmine/instances/default/redmine_default";

    private readonly Scratch files = new();
    private readonly Lazy<string[]> ready;
    private Process server;

    public Redmine() => ready = new(Start);

    public string Origin => $"http://127.0.0.1:{Ready[1]}";

    /// <summary>Of a member of the private project "shop".</summary>
    public string MemberKey => Ready[2];

    public string OutsiderKey => Ready[3];

    private string[] Ready
    {
        get
        {
            Prerequisite.Need(
                File.Exists(Database),
                "Redmine's database cannot be read. Install Debian's redmine, redmine-sqlite and ruby-webrick, and test as root or www-data."
            );
            return ready.Value;
        }
    }

    public void Dispose()
    {
        server?.Kill(entireProcessTree: true);
        server?.WaitForExit();
        server?.Dispose();
        files.Dispose();
    }

    private string[] Start()
    {
        File.Copy(Database, files["redmine.sqlite3"]);
        files.Variables["RAILS_ENV"] = "production";
        files.Variables["REDMINE_INSTANCE"] = "default";
        files.Variables["DATABASE_URL"] = $"sqlite3:{files["redmine.sqlite3"]}";
        var start = files.StartInfo(
            "ruby",
            Repository.At("tests/StyleReliability.Reliability.Tests/Downloads/redmine.rb")
        );
        start.WorkingDirectory = Application;
        start.RedirectStandardInput = true;
        server = Process.Start(start);
        var errors = server.StandardError.ReadToEndAsync();
        while (server.StandardOutput.ReadLine() is { } line)
        {
            if (line.Split(' ') is ["ready", ..] words)
                return words;
        }

        throw new InvalidOperationException($"Redmine did not start: {errors.Result}");
    }
}
