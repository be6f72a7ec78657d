# RLSA with the settings and steps in its authors' scripts, beside its published means.
# The graphs are of the same distribution as the published ones, and are not the same files.
title: RLSA at its authors' settings

sets:
  - {name: rb-small, instances: 500}
  - {name: rb-large, instances: 100}
  - {name: er-700-800, instances: 128}

methods:
  - label: RLSA (authors' settings)
    method: sa
    settings: {schedule: ilpt:plugins/Rlsa.java, chains: 200, tau: 0.01}
    for:
      rb: {schedule.distance: 5, lambda: 1.02}
      er: {schedule.distance: 20, lambda: 1.001}

report:
  published: ilpt:published/rivals.csv
  show: [table]

scales:
  quick:
    instances: 500
    steps: {rb-small: 300, rb-large: 500, er-700-800: 500}
