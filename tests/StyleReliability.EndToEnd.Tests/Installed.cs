namespace StyleReliability.EndToEnd.Tests;

/// <summary>The three packages, packed once, and the tool installed from them outside the checkout.</summary>
public sealed class Installed : IDisposable
{
    private readonly Scratch home = new();

    public Installed()
    {
        foreach (var project in new[] { "src/StyleReliability.Cli", "src/StyleReliability.Models", "nuget" })
        {
            home.Run(
                    "dotnet",
                    "pack",
                    Repository.At(project),
                    "-c",
                    "Release",
                    "-o",
                    home["packages"],
                    "--artifacts-path",
                    home["build"]
                )
                .Succeeded();
        }

        home.Run(
                "dotnet",
                "tool",
                "install",
                "StyleReliability.Tool",
                "--add-source",
                home["packages"],
                "--tool-path",
                home["tool"]
            )
            .Succeeded();
    }

    public string Tool => home["tool/stylerel"];

    /// <summary>Outside CI, a test whose program cannot be had is skipped.</summary>
    public static void Need(bool isThere, string reason)
    {
        Skip.If(!isThere && Environment.GetEnvironmentVariable("CI") is null, reason);
        Assert.True(isThere, reason);
    }

    public void Dispose() => home.Dispose();

    /// <summary>A copy of the sample shop that references the analyzer package.</summary>
    internal Scratch Shop(string properties = "", string items = "")
    {
        var shop = NewProject(
            properties,
            $"""<PackageReference Include="StyleReliability.Analyzers" Version="{Repository.Version}" PrivateAssets="all" />{items}"""
        );
        foreach (var file in Directory.GetFiles(Repository.At("samples/Shop"), "*.cs"))
            File.Copy(file, shop[Path.GetFileName(file)]);
        return shop;
    }

    internal Scratch NewProject(string properties, string items)
    {
        var project = new Scratch();
        project.Write(
            "App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <UseAppHost>false</UseAppHost>
                <RestoreAdditionalProjectSources>{home["packages"]}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{home["cache"]}</RestorePackagesPath>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );
        return project;
    }
}

[CollectionDefinition(nameof(Installed))]
public sealed class InstalledGroup : ICollectionFixture<Installed>;
