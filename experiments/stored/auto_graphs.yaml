# auto on the sets of the literature on discrete samplers, with as many graphs as its published table has.
# The graphs are of the same distribution as the published ones, and are not the same files.
title: auto on the samplers' graphs

sets:
  - {name: rb-large, instances: 500}
  - {name: er-700-800, instances: 128}
  - {name: er-9000-11000, instances: 16}

methods: [auto]

report:
  show: [table]

scales:
  quick:
    instances: 500
    time-limit: {rb-large: 1, er-700-800: 1, er-9000-11000: 3}
