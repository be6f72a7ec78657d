# The paper's table of instance sizes. With no methods, an experiment only measures its instances.
title: Instance sizes

sets: [mvc-1000, mvc-2000, mis-1500, mis-3000, ca-2000, ca-4000, sc-2000, sc-4000]

report:
  reproduces: Table 6
  published: ilpt:published/instance_sizes.csv

scales:
  smoke: {instances: 1}
  quick: {instances: 100}
  paper: {instances: 100}
