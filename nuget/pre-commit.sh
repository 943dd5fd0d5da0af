#!/usr/bin/env sh
# The hook of .pre-commit-hooks.yaml. It builds the tool once, inside pre-commit's own clone of this repository.
# On Windows, pre-commit looks for the program of the first line itself: it finds sh on the PATH, but no /bin/sh.
set -eu
unset CDPATH

clone=$(cd "$(dirname "$0")/.." && pwd)
folder=$clone/artifacts/tool
[ -e "$folder/stylerel" ] || [ -e "$folder/stylerel.exe" ] || sh "$clone/install.sh" "$folder"
exec "$folder/stylerel" scan "$@"
