# Trains IL-LNS and CL-LNS on each of the paper's smaller sets. The quick scale made the policies in ../policies.
sets: [mvc-1000, mis-1500, ca-2000, sc-2000]

for:
  mvc: {radius: 50}  # The paper gives none. This is that of Huang et al. (2023).
  mis: {radius: 125}
  ca: {radius: 100}
  sc: {radius: 25}

scales:
  smoke: {sets: [mis-300], instances: 6, validation: 2, first-time: 0.2, guide-time: 1, step-time: 2, negatives: 2, epochs: 3}
  quick:
    instances: 56
    test: 8
    validation: 6
    guide-time: 1
    step-time: 2
    negatives: 9
    repair-time: 2
    batch-size: 4
    for:
      mvc: {instances: 112, epochs: 7}
      mis: {epochs: 80}
      ca: {instances: 112}
      sc: {epochs: 8}
  # Every setting that is left out is the paper's. Its 896 training and 128 validation instances get 128 more for the test.
  paper: {instances: 1152, validation: 128, test: 128}
