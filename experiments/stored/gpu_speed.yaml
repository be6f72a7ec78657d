# The paper's tau-PT on an NVIDIA H100 and on its host's 16 cores. A step moves all 15 chains of every ladder.
# 35 ladders are the default on that card.
title: An NVIDIA H100 against its host

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {stored: ilpt:../results/reference/gpu_one_core}
  - {label: 16 cores, method: tau-pt, from: &paper {file: ilpt:settings/paper.yaml, label: tau-PT}, grid: {ladders: [1, 35]}}
  - {label: H100, method: tau-pt, from: *paper, settings: {device: opencl}, grid: {ladders: [1, 35, 210]}}

report:
  show: [steps, table]

scales:
  quick: {time-limit: 2, threads: 16, instances: 5}
