- id: stylerel
  name: stylerel scan
  description: Runs the gate of stylerel.json. The first run builds the tool, which needs the .NET 10 SDK.
  entry: nuget/pre-commit.sh
  language: script
  files: \.(cs|razor|cshtml)$
  pass_filenames: false
  require_serial: true
- id: stylerel-installed
  name: stylerel scan
  description: The same, with the stylerel that is on the PATH.
  entry: stylerel scan
  language: system
  files: \.(cs|razor|cshtml)$
  pass_filenames: false
  require_serial: true
