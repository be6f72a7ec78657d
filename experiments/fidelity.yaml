# The four sampler rows of the paper's main table, for the steps that the authors' GPU completed in 200 s.
title: The paper's samplers at the authors' step counts

sets: [mvc-1000, mvc-2000, mis-1500, mis-3000, ca-2000, ca-4000, sc-2000, sc-4000]

methods:
  - {label: SA, method: sa, from: &paper ilpt:settings/paper.yaml}
  - {label: SA+reheat, method: sa-reheat, from: *paper}
  - {label: tau-PT, method: tau-pt, from: *paper}
  - {label: lambda-PT, method: lambda-pt, from: *paper}

report:
  reproduces: Table 1
  published: ilpt:published/fidelity.csv
  show: [table, diagnostics]

scales:
  smoke: {steps: 2000, instances: 2, sets: [mis-1500, ca-2000]}
  quick:
    instances: 3
    steps: &steps
      mvc-1000: 30000
      mvc-2000: 10000
      SA: &annealing {mis-1500: 90000, mis-3000: 55000, ca-2000: 90000, ca-4000: 88000, sc-2000: 90000, sc-4000: 78000}
      SA+reheat: *annealing
      tau-PT: &tempering {mis-1500: 85000, mis-3000: 52000, ca-2000: 85000, ca-4000: 84000, sc-2000: 85000, sc-4000: 74000}
      lambda-PT: *tempering
  paper: {instances: 100, steps: *steps}
