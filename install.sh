#!/usr/bin/env sh
# Builds stylerel from this clone and installs it: into the folder that is named, or else as a global tool.
# install.ps1 takes the same steps.
set -eu
unset CDPATH

case $#:${1-} in
  0:) set -- --global ;;
  1:[!-]*)
    mkdir -p "$1"
    set -- --tool-path "$(cd "$1" && pwd)"
    ;;
  *)
    echo 'Usage: sh install.sh [FOLDER]' >&2
    exit 2
    ;;
esac

# From here on, no global.json or nuget.config of the caller's folder applies.
cd "$(dirname "$0")"

# The SDK replaces a tool only by another version, and puts the old one back if that fails. So each build has its own.
release=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' Directory.Build.props)
version=$release-local.$(date +%s).$$
trap 'rm -f "artifacts/StyleReliability.Tool.$version.nupkg"' EXIT

# The compiler runs too briefly to gain from recompiling itself, or from the garbage collector for servers.
pack() {
  DOTNET_TieredCompilation=0 DOTNET_gcServer=0 dotnet pack src/StyleReliability.Cli --configuration Release \
    --output artifacts --verbosity quiet --nologo -p:ForThisMachine=true "-p:PackageVersion=$version" "$@"
}

if ! pack; then
  echo 'The build failed. Trying again without precompiling, which gives a slower tool.' >&2
  pack -p:PublishReadyToRun=false
fi

dotnet tool install StyleReliability.Tool --version "$version" --allow-downgrade --configfile nuget/artifacts.config "$@"
