name: StyleReliability
description: Builds stylerel from this repository and runs the gate of stylerel.json.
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
    - shell: bash
      env:
        SCAN_PATH: ${{ inputs.path }}
        SCAN_SINCE: ${{ inputs.since }}
        SCAN_SARIF: ${{ inputs.sarif }}
      run: |
        sh "$GITHUB_ACTION_PATH/install.sh" "$RUNNER_TEMP/stylerel-bin"
        "$RUNNER_TEMP/stylerel-bin/stylerel" scan ${SCAN_PATH:+"$SCAN_PATH"} ${SCAN_SINCE:+--since "$SCAN_SINCE"} \
          --format github ${SCAN_SARIF:+--output "sarif=$SCAN_SARIF"} --output "markdown=$GITHUB_STEP_SUMMARY"
