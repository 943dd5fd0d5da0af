# Runs the gate of stylerel.json, with a stylerel that is built from its own repository.
name: Code scores
on: [push, pull_request]
permissions:
  contents: read
  # The next two are for the upload. Only private repositories need "actions".
  security-events: write
  actions: read
jobs:
  stylerel:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Scan
        env:
          STYLEREL_SOURCE: ${{ vars.STYLEREL_SOURCE }}
        run: |
          work=$(mktemp -d)
          git clone --depth 1 -- "${STYLEREL_SOURCE:?Set it to the git URL of StyleReliability}" "$work/source"
          sh "$work/source/install.sh" "$work"
          "$work/stylerel" scan --format github --output stylerel.sarif --output "markdown=$GITHUB_STEP_SUMMARY"
      # Where code scanning is not enabled the upload is refused, which must not fail the gate.
      - if: ${{ !cancelled() && hashFiles('stylerel.sarif') != '' }}
        continue-on-error: true
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: stylerel.sarif
