# yaml-language-server: $schema=../docs/system.schema.json
# A made-up service that runs Shop, at the rate that docs/code-to-service.md works out.
unit: hours
times: [24]
components:
  shop: { rate: 0.013, repair: 4 } # back in 15 minutes
  server: { rate: 0.0002, repair: 0.1 }
system:
  series:
    - shop
    - copies: { of: server, count: 2 }
