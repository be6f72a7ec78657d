# Both forms of parallel tempering with and without cooling, for the steps that the authors' GPU completed in 200 s.
title: Parallel tempering with and without cooling

sets: [mvc-2000, mis-3000, ca-4000, sc-4000]

methods:
  - {label: tau-PT, method: tau-pt, from: &tau {file: ilpt:settings/paper.yaml, label: tau-PT}}
  - {label: lambda-PT, method: lambda-pt, from: &lambda {file: ilpt:settings/paper.yaml, label: lambda-PT}}
  - {label: tau-PT without cooling, method: tau-pt, from: *tau, settings: {cooling: 0}}
  - {label: lambda-PT without cooling, method: lambda-pt, from: *lambda, settings: {cooling: 0}}

report:
  reproduces: Table 5
  published: ilpt:published/annealing_ablation.csv
  show: [table]
  claims:
    - text: Cooling helps
      better: {tau-PT: tau-PT without cooling, lambda-PT: lambda-PT without cooling}

scales:
  smoke: {steps: 1000, instances: 2, sets: [mis-300, ca-400]}
  quick: {instances: 5, steps: &steps {mvc: 10000, mis: 52000, ca: 84000, sc: 74000}}
  paper: {instances: 100, steps: *steps}
