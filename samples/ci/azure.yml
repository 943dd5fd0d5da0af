# Runs the gate of stylerel.json, with a stylerel that is built from its own repository and cached by its commit.
# STYLEREL_SOURCE must be a plain variable: a secret reaches no script by itself, and no build of a fork.
pool:
  vmImage: ubuntu-latest
steps:
  - task: UseDotNet@2
    inputs:
      version: 10.0.x
  - bash: |
      set -e
      git clone --depth 1 -- "${STYLEREL_SOURCE:?Set it to the git URL of StyleReliability}" "$AGENT_TEMPDIRECTORY/stylerel-source"
      commit=$(git -C "$AGENT_TEMPDIRECTORY/stylerel-source" rev-parse HEAD)
      echo "##vso[task.setvariable variable=stylerelCommit]$commit"
    displayName: Fetch stylerel
  # A cache that cannot be reached must not fail the gate.
  - task: Cache@2
    continueOnError: true
    inputs:
      key: 'stylerel | "$(Agent.OS)" | "$(Agent.OSArchitecture)" | "$(stylerelCommit)"'
      path: $(Agent.TempDirectory)/stylerel
  - bash: |
      set -e
      work=$AGENT_TEMPDIRECTORY/stylerel
      [ -x "$work/stylerel" ] || sh "$AGENT_TEMPDIRECTORY/stylerel-source/install.sh" "$work"
      "$work/stylerel" scan --format azure
    displayName: Scan
