  <!-- StyleReliability's rules in the editor and the build. 'stylerel scan' is the gate, so their warnings stay warnings. -->
  <PropertyGroup>
    <WarningsNotAsErrors>$(WarningsNotAsErrors);WARNINGS</WarningsNotAsErrors>
FEED
  </PropertyGroup>
  <ItemGroup Condition="'$(MSBuildProjectExtension)' == '.csproj'">
    <PackageReference Remove="StyleReliability.Analyzers" />
    <PackageReference Include="StyleReliability.Analyzers" PrivateAssets="all">
      <Version Condition="'$(ManagePackageVersionsCentrally)' != 'true'">[VERSION]</Version>
    </PackageReference>
    <PackageVersion Remove="StyleReliability.Analyzers" />
    <PackageVersion Include="StyleReliability.Analyzers" Version="[VERSION]" />
  </ItemGroup>
