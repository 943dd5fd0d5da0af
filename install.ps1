<#
.SYNOPSIS
Builds stylerel from this clone and installs it: into the folder that is named, or else as a global tool.

.NOTES
It takes the same steps as install.sh. For Windows PowerShell 5.1, keep it in ASCII and without newer syntax.
#>
[CmdletBinding()]
param([ValidateNotNullOrEmpty()][string] $Folder)

$ErrorActionPreference = 'Stop'
$dotnet = Get-Command dotnet -CommandType Application | Select-Object -First 1

# Only the exit code tells a failure. Under 'Stop', 5.1 would end at any redirected line of standard error.
function Invoke-Dotnet([string[]] $Arguments) {
    $ErrorActionPreference = 'Continue'
    $PSNativeCommandUseErrorActionPreference = $false
    & $dotnet @Arguments
}

$destination = @('--global')
if ($Folder) {
    # 5.1 would let a backslash at the end escape the quote that it puts around a path with a space.
    $path = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Folder) -replace '\\$', '/'
    $destination = @('--tool-path', $path)
}

# The SDK replaces a tool only by another version, and puts the old one back if that fails. So each build has its own.
$props = [xml](Get-Content -LiteralPath (Join-Path $PSScriptRoot 'Directory.Build.props') -Raw)
$release = $props.SelectSingleNode('//Version').InnerText
$version = "$release-local.$([DateTimeOffset]::UtcNow.ToUnixTimeSeconds()).$PID"
$package = Join-Path $PSScriptRoot "artifacts/StyleReliability.Tool.$version.nupkg"

$pack = @(
    'pack', 'src/StyleReliability.Cli', '--configuration', 'Release', '--output', 'artifacts'
    '--verbosity', 'quiet', '--nologo', '-p:ForThisMachine=true', "-p:PackageVersion=$version"
)
$install = @(
    'tool', 'install', 'StyleReliability.Tool', '--version', $version, '--allow-downgrade'
    '--configfile', 'nuget/artifacts.config'
)

$callersSettings = $env:DOTNET_TieredCompilation, $env:DOTNET_gcServer

# In here, no global.json or nuget.config of the caller's folder applies.
Push-Location -LiteralPath $PSScriptRoot
try {
    # The compiler runs too briefly to gain from recompiling itself, or from the garbage collector for servers.
    $env:DOTNET_TieredCompilation, $env:DOTNET_gcServer = '0', '0'

    Invoke-Dotnet $pack
    if ($LASTEXITCODE -ne 0) {
        Write-Warning 'The build failed. Trying again without precompiling, which gives a slower tool.'
        Invoke-Dotnet ($pack + '-p:PublishReadyToRun=false')
    }

    if ($LASTEXITCODE -eq 0) {
        Invoke-Dotnet ($install + $destination)
    }

    exit $LASTEXITCODE
}
finally {
    $env:DOTNET_TieredCompilation, $env:DOTNET_gcServer = $callersSettings
    Pop-Location
    if (Test-Path -LiteralPath $package) {
        Remove-Item -LiteralPath $package
    }
}
