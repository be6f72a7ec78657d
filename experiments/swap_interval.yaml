# The paper's table of swap intervals, for the steps that the authors' GPU completed in 200 s.
title: The swap interval

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: tau-PT, method: tau-pt, from: &paper ilpt:settings/paper.yaml, grid: &grid {swap-interval: [50, 100, 200, 500]}}
  - {label: lambda-PT, method: lambda-pt, from: *paper, grid: *grid}

report:
  reproduces: Table 12
  published: ilpt:published/swap_interval.csv
  show: [table]
  claims:
    - text: The swap interval matters little
      alike: {tau-PT: tau-PT swap-interval=200, lambda-PT: lambda-PT swap-interval=200}
      margin: 0.5

scales:
  smoke: {steps: 1000, instances: 2, sets: [mis-300]}
  quick: {instances: 5, steps: &steps {mvc: 10000, mis: 52000, ca: 84000, sc: 74000}}
  paper: {instances: 100, steps: *steps}
