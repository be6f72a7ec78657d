# One core of the host of gpu_speed. Run it with --jobs 1, so that no run shares a core or a cache.
title: One core of a GPU's host

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: One core, method: tau-pt, from: {file: ilpt:settings/paper.yaml, label: tau-PT}}

report:
  show: [steps]

scales:
  quick: {time-limit: 2, instances: 5}
