unit: days
times: [1, 7, 30]
components:
  app: { forecast: forecast.json, repair: 96 } # back in 15 minutes
  server: { rate: 0.004, repair: 2 }
  balancer: { rate: 0.0005, repair: 12 }
system:
  series:
    - balancer
    - copies: { of: server, count: 3, need: 2, crews: 1 }
    - app # every server runs the same program, so its faults strike all three
