# yaml-language-server: $schema=../docs/system.schema.json
# A made-up pumping station, with spares of each kind.
unit: hours
times: [24, 720]
pauseWhenDown: true
maintenance: 4
components:
  mains: { rate: 0.002, repair: 0.25 }
  diesel: { rate: 0.01, repair: 0.05 }
  motor: { rate: 0.001, repair: 0.05 }
  pump: { rate: 0.002, repair: 0.04, throughput: 60 }
system:
  series:
    - standby: [mains, diesel]
    - copies: { of: { series: [motor, pump] }, count: 3, active: 2, standby: cold }
