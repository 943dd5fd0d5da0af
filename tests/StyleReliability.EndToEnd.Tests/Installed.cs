namespace StyleReliability.EndToEnd.Tests;

/// <summary>The tool, installed once by its script outside the checkout, and the two other packages.</summary>
public sealed class Installed : IDisposable
{
    private readonly Scratch home = new();

    public Installed()
    {
        var listed = home.Run(
                "git",
                "-C",
                Repository.At("."),
                "ls-files",
                "-z",
                "--cached",
                "--others",
                "--exclude-standard"
            )
            .Succeeded()
            .Output.Split('\0');
        foreach (
            var file in listed.Where(file =>
                !file.StartsWith("tests/", StringComparison.Ordinal) && File.Exists(Repository.At(file))
            )
        )
            home.Write($"clone/{file}", File.ReadAllBytes(Repository.At(file)));

        var script = OperatingSystem.IsWindows() ? InstallScript.PowerShell : InstallScript.Sh;
        InstallScript.Run(home, home[$"clone/{script}"], home["tool"]).Succeeded();
        foreach (var project in new[] { "src/StyleReliability.Models", "nuget" })
            home.Run("dotnet", "pack", home[$"clone/{project}"], "-c", "Release", "-o", Packages).Succeeded();
    }

    public string Packages => home["clone/artifacts"];

    public string Tool => home[OperatingSystem.IsWindows() ? "tool/stylerel.exe" : "tool/stylerel"];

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
                <RestoreAdditionalProjectSources>{Packages}</RestoreAdditionalProjectSources>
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
