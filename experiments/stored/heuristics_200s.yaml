# SCIP's four neighbourhood heuristics with the paper's 200 s. main_results shows these runs, which take 2.7 core-hours,
# as stored rows.
title: DINS, GINS, RINS and RENS for 200 seconds

sets: [mvc-1000, mis-1500, ca-2000, sc-2000]

methods:
  - {label: DINS, method: dins}
  - {label: GINS, method: gins}
  - {label: RINS, method: rins}
  - {label: RENS, method: rens}

report:
  reproduces: Table 1
  show: [table, anytime]
  published: ilpt:published/main_results.csv

scales:
  quick: {time-limit: 200, instances: 3}
