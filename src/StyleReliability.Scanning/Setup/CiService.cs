namespace StyleReliability.Scanning.Setup;

/// <summary>Where a CI service looks for a pipeline, and what its user must know.</summary>
/// <param name="Forks">What the variable with the tool's URL means for a pull request from a fork.</param>
internal sealed record CiService(string UsualFile, string Forks)
{
    public static CiService GitHub { get; } =
        new(
            ".github/workflows/stylerel.yml",
            "A pull request from a fork gets no variables, and fails unless an earlier run has cached the tool; "
                + "a workflow written with --source URL needs none."
        );

    public static CiService GitLab { get; } =
        new(
            ".gitlab-ci.yml",
            "Leave it unprotected. The pipeline of a fork does not get it; one written with --source URL needs none."
        )
        {
            SecondFile = ".gitlab/stylerel.yml",
            Joining = "Add 'include: .gitlab/stylerel.yml' to your .gitlab-ci.yml, or that path to its 'include' list.",
        };

    public static CiService Azure { get; } =
        new("azure-pipelines.yml", "Do not make it a secret, which the build of a fork would not get.")
        {
            SecondFile = "azure-pipelines.stylerel.yml",
            Joining = "Make a pipeline from azure-pipelines.stylerel.yml.",
        };

    /// <summary>Where ours goes if the team has a pipeline in the usual file.</summary>
    public string? SecondFile { get; private init; }

    /// <summary>How to make the service run the second file.</summary>
    public string? Joining { get; private init; }

    public static CiService Named(string platform) =>
        platform switch
        {
            "github" => GitHub,
            "gitlab" => GitLab,
            _ => Azure,
        };
}
