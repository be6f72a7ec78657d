# The paper's main table: every baseline against its four samplers, with the settings that the authors tuned per family.
# auto takes no settings.
title: Main results

sets: [mvc-1000, mvc-2000, mis-1500, mis-3000, ca-2000, ca-4000, sc-2000, sc-4000]

methods:
  - {label: Gurobi, method: gurobi}
  - {label: SCIP, method: scip}
  - {label: DINS, method: dins}
  - {label: GINS, method: gins}
  - {label: RINS, method: rins}
  - {label: RENS, method: rens}
  - {label: CP-SAT, method: cp-sat}
  - {label: Random LNS, method: random-lns, from: &paper ilpt:settings/paper.yaml}
  - {label: LB-RELAX, method: lb-relax, from: {file: *paper, label: Random LNS}}
  - {label: SA, method: sa, from: *paper}
  - {label: SA+reheat, method: sa-reheat, from: *paper}
  - {label: tau-PT, method: tau-pt, from: *paper}
  - {label: lambda-PT, method: lambda-pt, from: *paper}
  - auto

report:
  reproduces: Table 1
  show: [table, summary, anytime, profile, speed, diagnostics]
  lines: [SCIP, CP-SAT, SA, tau-PT, lambda-PT, auto]
  published: ilpt:published/main_results.csv
  claims:
    - text: The samplers beat SCIP
      better: {SA: SCIP, SA+reheat: SCIP, tau-PT: SCIP, lambda-PT: SCIP}

scales:
  smoke: {time-limit: 0.5, instances: 1, sets: [mvc-200, mis-300, ca-400]}
  quick: {time-limit: 4, instances: 2}
  paper: {time-limit: 200, instances: 100}
