# Runs the gate of stylerel.json, with a stylerel that is built from its own repository and cached by its commit.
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
      - name: Fetch stylerel
        id: source
        # A pull request from a fork gets no STYLEREL_SOURCE. Its cache key has no commit, and so matches the newest build.
        if: ${{ vars.STYLEREL_SOURCE || !github.event.pull_request.head.repo.fork }}
        env: { STYLEREL_SOURCE: "${{ vars.STYLEREL_SOURCE }}" }
        run: |
          git clone --depth 1 -- "${STYLEREL_SOURCE:?Set it to the git URL of StyleReliability}" "$RUNNER_TEMP/stylerel-source"
          echo "commit=$(git -C "$RUNNER_TEMP/stylerel-source" rev-parse HEAD)" >> "$GITHUB_OUTPUT"
      - id: cache
        uses: actions/cache/restore@v5
        with:
          path: ${{ runner.temp }}/stylerel
          key: stylerel-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.commit }}
      - name: Build stylerel
        if: ${{ !steps.cache.outputs.cache-matched-key }}
        run: |
          [ -d "$RUNNER_TEMP/stylerel-source" ] || { echo "::error::A fork gets no STYLEREL_SOURCE, and no stylerel is cached. Write the URL into this workflow."; exit 1; }
          sh "$RUNNER_TEMP/stylerel-source/install.sh" "$RUNNER_TEMP/stylerel"
      # Before the scan, so that a failed gate keeps the build too.
      - if: ${{ !steps.cache.outputs.cache-matched-key }}
        uses: actions/cache/save@v5
        with:
          path: ${{ runner.temp }}/stylerel
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - name: Scan
        run: |
          work=$RUNNER_TEMP/stylerel
          "$work/stylerel" scan --format github --output stylerel.sarif --output "markdown=$GITHUB_STEP_SUMMARY"
      # Where code scanning is not enabled the upload is refused, which must not fail the gate.
      - if: ${{ !cancelled() && hashFiles('stylerel.sarif') != '' }}
        continue-on-error: true
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: stylerel.sarif
