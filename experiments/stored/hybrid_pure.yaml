# The hybrid beside its parts and HiGHS, each with two cores. auto-and-scip runs auto and SCIP on a core each, and shares nothing.
# The models are the tuning set of pure_integer.yaml. Name their folder, with a .solu file in it, with --models.
title: The hybrid on pure-integer models, in 10 seconds on two cores

sets:
  - name: pure
    models: [2club200v15p5scn, 30n20b8, acc-tight4, bab5, bnatt400, cvs16r70-62, ej, f2gap201600, f2gap40400, gen-ip016,
             gen-ip036, haprp, iis-hc-cov, mzzv11, mzzv42z, n2seq36q, neos-1324574, neos-1330346, neos-1354092,
             neos-1516309, neos-1582420, neos-1599274, neos-3024952-loue, neos-3045796-mogo, neos-3083819-nubu,
             neos-3214367-sovi, neos-3226448-wkra, neos-3426132-dieze, neos-3530905-gaula, neos-3682128-sandon,
             neos-4954274-beardy, neos-5125849-lopori, neos-555343, neos-555424, neos-578379, neos-662469, neos-686190,
             neos-820879, neos-831188, neos-913984, neos-960392, neos16, neos18, nursesched-sprint02, peg-solitaire-a3,
             pw-myciel4, reblock420, rococoC11-010100, rococoC11-011100, s1234, sorrell8, sp97ic, supportcase14,
             supportcase16, tanglegram6, tbfp-network, toll-like, wachplan]

methods:
  - hybrid
  - auto
  - {label: auto and SCIP, method: auto-and-scip}
  - {label: SCIP, method: scip}
  - {label: CP-SAT, method: cp-sat}
  - label: HiGHS
    command: [highs, "{model}", --solution_file, "{solution}", --time_limit, "{time-limit}",
              --random_seed, "{seed}", --threads, "{threads}", --options_file, ilpt:commands/highs.opt]

report:
  show: [summary, profile, per-instance]

scales:
  quick: {time-limit: 10, threads: 2}
