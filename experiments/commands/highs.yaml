# HiGHS as a command, beside auto and SCIP. conda-forge's package highs has the program.
title: HiGHS, SCIP and auto
sets: [{name: shifts, files: ilpt:models/shifts.lp, references: ilpt:models/shifts.solu}, ca-400]
methods:
  - auto
  - scip
  - label: HiGHS
    command: [highs, "{model}", --solution_file, "{solution}", --time_limit, "{time-limit}",
              --random_seed, "{seed}", --threads, "{threads}", --options_file, ilpt:commands/highs.opt]
report: {show: [summary, profile, per-instance, anytime]}
scales:
  smoke: {time-limit: 1, instances: 1}
  quick: {time-limit: 10, instances: 5}
