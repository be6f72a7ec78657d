# Benchmarks an OpenCL device against two CPU threads, at the same time limit. A step moves all 15 chains of every ladder.
# It needs a driver, so 'ilpt run all' leaves it out.
title: A device against the CPU

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: CPU, method: tau-pt, from: &paper {file: ilpt:settings/paper.yaml, label: tau-PT}}
  - {label: OpenCL, method: tau-pt, from: *paper, settings: {device: opencl}, grid: {ladders: [1, 16, 128]}}

report:
  show: [steps, table]

scales:
  smoke: {time-limit: 0.2, threads: 2, instances: 1, sets: [mis-300]}
  quick: {time-limit: 3, threads: 2, instances: 1}
  paper: {time-limit: 200, threads: 2, instances: 5}
