# Runs the gate of stylerel.json, with a stylerel that is built from its own repository.
pool:
  vmImage: ubuntu-latest
steps:
  - task: UseDotNet@2
    inputs:
      version: 10.0.x
  - bash: |
      set -e
      work=$(mktemp -d)
      git clone --depth 1 -- "${STYLEREL_SOURCE:?Set it to the git URL of StyleReliability}" "$work/source"
      sh "$work/source/install.sh" "$work"
      "$work/stylerel" scan --format azure
    displayName: Scan
