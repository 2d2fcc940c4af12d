name: Sample house
models: ["*.ttl"]
packs: [rules.spl]
only: [doors, escape]
maps: []
references: []
parameters: { leastWidth: 750 mm }
decisions: decisions.yaml
baseline: baseline.json
reports: []
allow: [warnings]
