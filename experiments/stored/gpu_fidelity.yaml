# Checks that the OpenCL kernel finds solutions as good as the Java sampler's in the same steps. The stored runs are an NVIDIA H100's.
title: The kernel against the Java sampler

sets: [mvc-1000, mis-1500, ca-2000, sc-2000]

methods:
  - {label: Java, method: tau-pt, from: &paper {file: ilpt:settings/paper.yaml, label: tau-PT}}
  - {label: OpenCL, method: tau-pt, from: *paper, settings: {device: opencl, ladders: 1}}

report:
  show: [table]
  claims:
    - {text: The kernel samples as well as Java, alike: {OpenCL: Java}, margin: 0.5}

scales:
  quick: {steps: 20000, instances: 50}
