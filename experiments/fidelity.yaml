# The four sampler rows of the paper's main table, for the steps that the authors' GPU completed in 200 s.
title: The paper's samplers at the authors' step counts

sets: [mvc-1000, mvc-2000, mis-1500, mis-3000, ca-2000, ca-4000, sc-2000, sc-4000]

methods:
  - label: SA
    method: sa
    for: &annealing
      mvc: {tau: 0.2, lambda: 1}
      mis: {tau: 0.2, lambda: 2}
      ca: {tau: 50, lambda: 300}
      sc: {tau: 1, lambda: 5}
  - label: SA+reheat
    method: sa-reheat
    for: *annealing
  - label: tau-PT
    method: tau-pt
    for:
      mvc: {tau: "0.1:0.2", lambda: 1}
      mis: {tau: "0.2:0.4", lambda: 2}
      ca: {tau: "50:100", lambda: 300}
      sc: {tau: "1:2", lambda: 5}
  - label: lambda-PT
    method: lambda-pt
    for:
      mvc: {tau: 0.2, lambda: "0.5:1"}
      mis: {tau: 0.2, lambda: "1:2"}
      ca: {tau: 50, lambda: "200:400"}
      sc: {tau: 1, lambda: "2.5:5"}

scales:
  smoke: {steps: 2000, instances: 2, sets: [mvc-200, mis-300, ca-400, sc-200]}
  quick:
    instances: 3
    steps: &steps
      SA: &annealing-steps
        {mvc-1000: 30000, mvc-2000: 10000, mis-1500: 90000, mis-3000: 55000, ca-2000: 90000, ca-4000: 88000, sc-2000: 90000, sc-4000: 78000}
      SA+reheat: *annealing-steps
      tau-PT: &tempering-steps
        {mvc-1000: 30000, mvc-2000: 10000, mis-1500: 85000, mis-3000: 52000, ca-2000: 85000, ca-4000: 84000, sc-2000: 85000, sc-4000: 74000}
      lambda-PT: *tempering-steps
  paper: {instances: 100, steps: *steps}
