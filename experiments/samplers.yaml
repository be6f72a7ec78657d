# The paper's comparison of proposals under both penalties. Each anneals for the steps that its GPU gave MLBP-3 in 200 s.
title: Proposals and penalties

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - label: RWM
    method: sa
    from: &paper {file: ilpt:settings/paper.yaml, label: SA}
    settings: {proposal: rwm-binomial}
    grid: &both {penalty: [linear, squared]}
  - {label: GWG, method: sa, from: *paper, settings: {proposal: gwg}, grid: *both}
  - {label: PAFS-3, method: sa, from: *paper, settings: {proposal: pafs, flips: 3}, grid: *both}
  - {label: PAFS-5, method: sa, from: *paper, settings: {proposal: pafs, flips: 5}, grid: *both}
  - {label: LBP, method: sa, from: *paper, settings: {flips: 1}, grid: *both}
  - {label: MLBP-3, method: sa, from: *paper, settings: {flips: 3}, grid: *both}
  - {label: MLBP-5, method: sa, from: *paper, settings: {flips: 5}, grid: *both}

report:
  reproduces: Table 4
  published: ilpt:published/samplers.csv
  show: [table, diagnostics]
  claims:
    - text: MLBP beats the gradient proposals
      better: {LBP: GWG, MLBP-3: PAFS-3, MLBP-5: PAFS-5}

scales:
  smoke: {steps: 1000, instances: 2, sets: [mis-300, ca-400]}
  quick: {instances: 4, steps: &steps {mvc: 10000, mis: 55000, ca: 88000, sc: 78000}}
  paper: {instances: 100, steps: *steps}
