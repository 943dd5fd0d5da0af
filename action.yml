name: StyleReliability
description: Builds stylerel from this repository, caches it, and runs the gate of stylerel.json.
inputs:
  path:
    description: What to scan. By default, what stylerel.json names.
    default: ""
  since:
    description: Judge only the code that changed since this branch or commit. It needs a checkout with fetch-depth 0.
    default: ""
  sarif:
    description: A file to write the findings to, for code scanning.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-dotnet@v5
      with:
        dotnet-version: 10.0.x
    # An action comes without its history, and its ref may be a branch. The tree of its commit says what will be built.
    - id: source
      shell: bash
      run: |
        git init --quiet --bare "$RUNNER_TEMP/stylerel-git"
        cd "$GITHUB_ACTION_PATH"
        export GIT_DIR="$RUNNER_TEMP/stylerel-git" GIT_WORK_TREE=.
        git add --all
        tree=$(git write-tree)
        echo "tree=$tree" >> "$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/stylerel-bin
        key: stylerel-action-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.tree }}
    - if: ${{ !steps.cache.outputs.cache-matched-key }}
      shell: bash
      run: sh "$GITHUB_ACTION_PATH/install.sh" "$RUNNER_TEMP/stylerel-bin"
    # Before the scan, so that a failed gate keeps the build too.
    - if: ${{ !steps.cache.outputs.cache-matched-key }}
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/stylerel-bin
        key: ${{ steps.cache.outputs.cache-primary-key }}
    - shell: bash
      env:
        SCAN_PATH: ${{ inputs.path }}
        SCAN_SINCE: ${{ inputs.since }}
        SCAN_SARIF: ${{ inputs.sarif }}
      run: |
        "$RUNNER_TEMP/stylerel-bin/stylerel" scan ${SCAN_PATH:+"$SCAN_PATH"} ${SCAN_SINCE:+--since "$SCAN_SINCE"} \
          --format github ${SCAN_SARIF:+--output "sarif=$SCAN_SARIF"} --output "markdown=$GITHUB_STEP_SUMMARY"
