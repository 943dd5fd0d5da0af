# Runs the gate of stylerel.json, with a stylerel that is built from its own repository.
stylerel:
  image: mcr.microsoft.com/dotnet/sdk:10.0
  script:
    - |
      work=$(mktemp -d)
      git clone --depth 1 -- "${STYLEREL_SOURCE:?Set it to the git URL of StyleReliability}" "$work/source"
      sh "$work/source/install.sh" "$work"
      "$work/stylerel" scan --format text --output gitlab=code-quality.json --output scores.html
  artifacts:
    when: always
    paths: [scores.html]
    reports:
      codequality: code-quality.json
