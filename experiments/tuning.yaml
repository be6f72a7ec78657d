# The paper's tuning: SA's grid of tau and lambda, and then each ladder with the other setting held at SA's winner.
# The winners go to winners.yaml in the results folder.
title: Tuning on the validation sets

sets:
  - {name: mvc-1000, split: validation}
  - {name: mis-1500, split: validation}
  - {name: ca-2000, split: validation}
  - {name: sc-2000, split: validation}

methods:
  - label: SA
    method: sa
    grid: {tau: [0.1, 0.2, 0.5, 1], lambda: [1, 2, 5]}
    for:
      ca: {grid: {tau: [10, 20, 50, 100], lambda: [300, 400, 500]}}
  - label: tau-PT
    method: tau-pt
    after: SA
    grid: {tau: ["0.1:0.2", "0.2:0.4", "0.5:1", "1:2"]}
    for:
      ca: {grid: {tau: ["10:20", "20:40", "50:100", "100:200"]}}
  - label: lambda-PT
    method: lambda-pt
    after: SA
    grid: {lambda: ["0.5:1", "1:2", "2.5:5"]}
    for:
      ca: {grid: {lambda: ["150:300", "200:400", "250:500"]}}

report:
  reproduces: Tables 7 and 8
  published: ilpt:published/tuning.csv
  show: [heatmap, table]

scales:
  smoke: {steps: 3000, instances: 1, sets: [{name: mis-300, split: validation}, {name: ca-400, split: validation}]}
  quick:
    instances: 3
    steps: &steps {mvc: 30000, mis: 85000, ca: 85000, sc: 85000, SA: {mis: 90000, ca: 90000, sc: 90000}}
  paper: {instances: 20, steps: *steps}
