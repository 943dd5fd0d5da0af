unit: days
times: [1]
components:
  campaign: { forecast: campaign.json }
  release: { forecast: release.json }
  tracker: { forecast: tracker.json }
system:
  series: [campaign, release, tracker]
