#!/bin/sh
# Builds stylerel from this clone and installs it: into the folder that is named, or else as a global tool.
set -eu

if [ $# -gt 0 ]; then
  mkdir -p "$1"
  set -- --tool-path "$(cd "$1" && pwd)"
else
  set -- --global
fi

# From here on, no global.json or nuget.config of the caller's folder applies.
cd "$(dirname "$0")"
version=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' Directory.Build.props)

dotnet pack src/StyleReliability.Cli --configuration Release --output artifacts --verbosity quiet --nologo
dotnet tool install StyleReliability.Tool --version "$version" --configfile nuget/artifacts.config "$@"
