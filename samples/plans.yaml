# yaml-language-server: $schema=../docs/system.schema.json
# A made-up series for --optimize.
times: [1000]
components:
  disk: { rate: 0.0002, cost: 2 }
  supply: { rate: 0.0001, cost: 3 }
system:
  series: [disk, supply]
