# Runs the gate of stylerel.json, with a stylerel that is built from its own repository and cached by its commit.
# The pipeline of a fork gets no STYLEREL_SOURCE from this project. For forks, write the URL in its place below.
stylerel:
  stage: test
  image: mcr.microsoft.com/dotnet/sdk:10.0
  # The commit is not known before the script runs, so it names a folder within the cache.
  cache:
    key: stylerel
    paths: [.stylerel-cache/]
    when: always
  script:
    - |
      clone=$(mktemp -d)
      git clone --depth 1 -- "${STYLEREL_SOURCE:?Set it to the git URL of StyleReliability}" "$clone"
      work=$PWD/.stylerel-cache/$(uname -m)-$(git -C "$clone" rev-parse HEAD)
      if [ ! -x "$work/stylerel" ]; then
        rm -rf .stylerel-cache
        sh "$clone/install.sh" "$work"
      fi
      "$work/stylerel" scan --format text --output gitlab=code-quality.json --output scores.html
  artifacts:
    when: always
    paths: [scores.html]
    reports:
      codequality: code-quality.json
