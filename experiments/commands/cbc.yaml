# CBC as a command, beside auto and SCIP. Debian's package coinor-cbc has the program.
title: CBC, SCIP and auto
sets: [{name: shifts, files: ilpt:models/shifts.lp, references: ilpt:models/shifts.solu}, ca-400]
methods:
  - auto
  - scip
  - label: CBC
    # CBC 2.10 ignores OBJSENSE in an MPS file, and would minimise every model.
    format: lp
    # To CBC the seed 0 means the time of day, so a 1 goes in front. It writes one solution, when it ends.
    command: [cbc, "{model}", -timeMode, elapsed, -seconds, "{time-limit}", -randomCbcSeed, "1{seed}",
              -threads, "{threads}", -solve, -solution, "{solution}"]
report: {show: [summary, profile, per-instance, anytime]}
scales:
  smoke: {time-limit: 1, instances: 1}
  quick: {time-limit: 10, instances: 5}
