# The paper's table of the steps done in a fixed time with 5, 15 and 25 chains: on one core here, and on a GPU there.
title: Steps done

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: SA, method: sa, from: &paper ilpt:settings/paper.yaml, grid: &grid {chains: [5, 15, 25]}}
  - {label: tau-PT, method: tau-pt, from: *paper, grid: *grid}

report:
  reproduces: Table 11
  published: ilpt:published/step_counts.csv
  show: [steps]

scales:
  smoke: {time-limit: 0.1, instances: 1, sets: [mis-3000]}
  quick: {time-limit: 2, instances: 2}
  paper: {time-limit: 200, instances: 5}
