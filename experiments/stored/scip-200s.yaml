# SCIP for the paper's 200 s, on the first instances of its main table. The runs are committed in
# results/reference/scip-200s, so that other experiments can show them as a stored row.
title: SCIP in 200 seconds

sets: [mvc-1000, mvc-2000, mis-1500, mis-3000, ca-2000, ca-4000, sc-2000, sc-4000]

methods:
  - {label: SCIP, method: scip}

report:
  reproduces: Table 1
  published: ilpt:published/main_results.csv
  show: [table]

scales:
  quick: {time-limit: 200, instances: 5}
