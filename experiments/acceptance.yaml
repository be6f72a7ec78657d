# The paper's figure of MLBP-L's acceptance rate through an anneal, for the steps that its GPU completed in 200 s.
title: Acceptance over time

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: MLBP, method: sa, from: {file: ilpt:settings/paper.yaml, label: SA}, grid: {flips: [1, 3, 5]}}

report:
  reproduces: Figure 3
  show: [acceptance, diagnostics]

scales:
  smoke: {steps: 4000, instances: 1, sets: [mis-300, ca-400]}
  quick: {instances: 2, steps: &steps {mvc: 10000, mis: 55000, ca: 88000, sc: 78000}}
  paper: {instances: 100, steps: *steps}
