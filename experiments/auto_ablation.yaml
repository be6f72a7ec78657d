# What the parts of auto's packing, covering and annealing earn. Every row turns parts off, and the gap to the first row
# is what they were worth. The generated families are all packing or covering, so annealing runs only without `structure`.
# stored/auto_heuristics.yaml does the same for the other heuristics, on general models.
title: What each part of auto earns

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - auto
  - {label: no presolve, method: auto, settings: {without: presolve}}
  - {label: no crossover, method: auto, settings: {without: crossover}}
  - {label: no cores, method: auto, settings: {without: cores}}
  - {label: no soft cover, method: auto, settings: {without: soft-cover}}
  - {label: general, method: auto, settings: {without: structure}}
  - {label: "general, no prices", method: auto, settings: {without: "structure,prices"}}
  - {label: "general, no steering", method: auto, settings: {without: "structure,steering"}}
  - {label: "general, no repairs", method: auto, settings: {without: "structure,repairs"}}

report:
  show: [table]

scales:
  smoke: {time-limit: 0.2, instances: 1, sets: [mis-300, sc-200]}
  quick: {time-limit: 2, instances: 4}
  paper: {time-limit: 5, threads: 2, instances: 100}
