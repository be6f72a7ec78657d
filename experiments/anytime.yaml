# The paper's figure of the gap against time over 500 s. In that time its GPU would have halved tau about 0.75 times on
# MVC and 2.25 times on the others, so the same cooling is spread over each run here. The figure's data is not
# published, so the values beside it are those after 200 s.
title: Anytime performance

sets: [mvc-1000, mis-1500, ca-2000, sc-2000]

methods:
  - label: SA
    method: sa
    from: &paper ilpt:settings/paper.yaml
    for: &cooling {mvc: {cooling: 0.75}, mis: {cooling: 2.25}, ca: {cooling: 2.25}, sc: {cooling: 2.25}}
  - {label: SA+reheat, method: sa-reheat, from: *paper, for: *cooling}
  - {label: tau-PT, method: tau-pt, from: *paper, for: *cooling}
  - {label: lambda-PT, method: lambda-pt, from: *paper, for: *cooling}

report:
  reproduces: Figure 2
  published: ilpt:published/anytime.csv
  show: [anytime, table, speed]
  claims:
    - text: PT improves for longer than SA
      improves-longer: {tau-PT: SA, lambda-PT: SA}

scales:
  smoke: {time-limit: 0.1, instances: 2, sets: [mis-300, ca-400]}
  quick:  # 2.5 times the steps that the authors' GPU completed in 200 s
    instances: 5
    steps:
      mvc: 75000
      SA: &annealing {mis: 225000, ca: 225000, sc: 225000}
      SA+reheat: *annealing
      tau-PT: &tempering {mis: 212500, ca: 212500, sc: 212500}
      lambda-PT: *tempering
  paper: {time-limit: 500, instances: 100}
