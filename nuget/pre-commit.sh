#!/bin/sh
# The hook of .pre-commit-hooks.yaml. It builds the tool once, inside pre-commit's own clone of this repository.
set -eu

clone=$(cd "$(dirname "$0")/.." && pwd)
[ -e "$clone/artifacts/tool/stylerel" ] || [ -e "$clone/artifacts/tool/stylerel.exe" ] || sh "$clone/install.sh" "$clone/artifacts/tool"
exec "$clone/artifacts/tool/stylerel" scan "$@"
