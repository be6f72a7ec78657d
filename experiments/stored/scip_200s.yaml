# SCIP with the paper's 200 s. main_results shows these runs, which take 2.2 core-hours, as a stored row.
title: SCIP for 200 seconds

sets: [mvc-1000, mvc-2000, mis-1500, mis-3000, ca-2000, ca-4000, sc-2000, sc-4000]

methods:
  - {label: SCIP, method: scip}

report:
  reproduces: Table 1
  show: [table, anytime]
  published: ilpt:published/main_results.csv

scales:
  quick: {time-limit: 200, instances: 5}
