name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - if: runner.os == 'Linux'
        run: .ci/run
      # The browser tests look for Debian's chromium, and are skipped with the reason where CI is unset.
      - if: runner.os != 'Linux'
        shell: bash
        run: env -u CI dotnet test
