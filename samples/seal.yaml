# yaml-language-server: $schema=../docs/system.schema.json
# A made-up seal that wears out, with a cold spare and one crew, whose repairs take a lognormal time.
unit: hours
times: [100, 2000]
components:
  seal: { normal: { mean: 1500, sd: 700 }, repair: { lognormal: { mu: 5, sigma: 0.5 } } }
system:
  copies: { of: seal, count: 2, standby: cold, crews: 1 }
