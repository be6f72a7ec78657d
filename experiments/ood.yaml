# The paper's table of in-distribution against shifted sets. The paper gives no settings for the shifted sets,
# so every method keeps its family's. Random LNS is the control that a learned policy should beat.
title: In-distribution and shifted sets

sets:
  - mvc-1000
  - mis-1500
  - ca-2000
  - sc-2000
  - {name: mvc-1000-ood, instances: 20}
  - {name: mis-1500-ood, instances: 20}
  - {name: ca-2000-ood, instances: 20}
  - {name: sc-2000-ood, instances: 20}

methods:
  - {label: Gurobi, method: gurobi}
  - {label: IL-LNS, method: il-lns, from: &paper ilpt:settings/paper.yaml, scales: [smoke, paper]}
  - {label: CL-LNS, method: cl-lns, from: *paper, scales: [smoke, paper]}
  - {label: Random LNS, method: random-lns, from: *paper, scales: [smoke, paper]}
  - {label: SA, method: sa, from: *paper}
  - {label: SA+reheat, method: sa-reheat, from: *paper}
  - {label: tau-PT, method: tau-pt, from: *paper}
  - {label: lambda-PT, method: lambda-pt, from: *paper}
  - auto

report:
  reproduces: Table 2
  published: ilpt:published/ood.csv
  show: [table, speed]

scales:
  smoke: {time-limit: 0.1, instances: 1, sets: [mis-300, mis-300-ood]}
  quick: {time-limit: 4, instances: 2}
  paper: {time-limit: 200, instances: 100}
