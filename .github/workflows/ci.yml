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
      # Only root and www-data may read Debian's Redmine.
      - if: runner.os == 'Linux'
        run: sudo env "PATH=$PATH" .ci/run
      # The tests that look for Debian's programs are skipped with the reason where CI is unset.
      - if: runner.os != 'Linux'
        shell: bash
        run: dotnet tool restore && env -u CI dotnet test
