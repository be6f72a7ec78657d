# The learned searches and their control with the paper's 200 s. ood shows these runs, which take 4 core-hours, as stored rows.
title: Large neighbourhood search for 200 seconds

sets: [mvc-1000, mis-1500, ca-2000, sc-2000, mvc-1000-ood, mis-1500-ood, ca-2000-ood, sc-2000-ood]

methods:
  - {label: IL-LNS, method: il-lns, from: &paper ilpt:settings/paper.yaml}
  - {label: CL-LNS, method: cl-lns, from: *paper}
  - {label: Random LNS, method: random-lns, from: *paper}

report:
  reproduces: Table 2
  show: [table, anytime]
  published: ilpt:published/ood.csv
  claims:
    - {text: IL-LNS beats random LNS, better: {IL-LNS: Random LNS}}
    - {text: CL-LNS beats random LNS, better: {CL-LNS: Random LNS}}

scales:
  quick: {time-limit: 200, instances: 3}
