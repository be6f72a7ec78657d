# The paper's table of chain counts. Each count gets the steps that the authors' GPU completed with it in 200 s.
title: The number of chains

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: SA, method: sa, from: &paper ilpt:settings/paper.yaml, grid: &grid {chains: [5, 15, 25]}}
  - {label: tau-PT, method: tau-pt, from: *paper, grid: *grid}
  - {label: lambda-PT, method: lambda-pt, from: *paper, grid: *grid}

report:
  reproduces: Table 13
  published: ilpt:published/chains.csv
  show: [table]
  claims:
    - text: The number of chains matters little
      alike: {SA: SA chains=15, tau-PT: tau-PT chains=15, lambda-PT: lambda-PT chains=15}
      margin: 0.5

scales:
  smoke: {steps: 1000, instances: 2, sets: [mis-300]}
  quick:
    instances: 5
    steps: &steps
      SA chains=5: {mvc: 13500, mis: 65000, ca: 92000, sc: 80000}
      SA chains=15: {mvc: 10000, mis: 55000, ca: 88000, sc: 78000}
      SA chains=25: {mvc: 8000, mis: 47500, ca: 87500, sc: 70000}
      tau-PT chains=5: &few {mvc: 13500, mis: 60000, ca: 87500, sc: 76000}
      tau-PT chains=15: &usual {mvc: 10000, mis: 52000, ca: 84000, sc: 74000}
      tau-PT chains=25: &many {mvc: 8000, mis: 45000, ca: 79000, sc: 66000}
      lambda-PT chains=5: *few
      lambda-PT chains=15: *usual
      lambda-PT chains=25: *many
  paper: {instances: 100, steps: *steps}
