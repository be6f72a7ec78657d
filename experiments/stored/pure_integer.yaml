# auto beside three solvers. Its constants were chosen on `tuning`, from MIPLIB 2017, and not on `held-out`.
# The files are in github.com/h-g-s/cbc-test-set. Name their folder, with a .solu file in it, with --models.
title: Pure-integer models in 10 seconds

sets:
  - name: tuning
    models: [2club200v15p5scn, 30n20b8, acc-tight4, bab5, bnatt400, cvs16r70-62, ej, f2gap201600, f2gap40400, gen-ip016,
             gen-ip036, haprp, iis-hc-cov, mzzv11, mzzv42z, n2seq36q, neos-1324574, neos-1330346, neos-1354092,
             neos-1516309, neos-1582420, neos-1599274, neos-3024952-loue, neos-3045796-mogo, neos-3083819-nubu,
             neos-3214367-sovi, neos-3226448-wkra, neos-3426132-dieze, neos-3530905-gaula, neos-3682128-sandon,
             neos-4954274-beardy, neos-5125849-lopori, neos-555343, neos-555424, neos-578379, neos-662469, neos-686190,
             neos-820879, neos-831188, neos-913984, neos-960392, neos16, neos18, nursesched-sprint02, peg-solitaire-a3,
             pw-myciel4, reblock420, rococoC11-010100, rococoC11-011100, s1234, sorrell8, sp97ic, supportcase14,
             supportcase16, tanglegram6, tbfp-network, toll-like, wachplan]
  - name: held-out
    models: [T1_300_5000_0, a05100, c20400, comp11_2idx, cov1075, e20100, eilB101, gen_ip_005, iis-pima-cov, layer2,
             neos-1440225, neos-1620807, neos-565815, neos-808214, neos-912015, neos-931538, neos1, nrperfan, ns1778858,
             opm2-z7-s2, pdistuchoa, protfold, rococoC12-111000, scpk1_core, seymour-disj-10, stdcd5113, trdta0010,
             wqueens-100, yue20023.1.150]

methods:
  - auto
  - {label: SCIP, method: scip}
  - {label: CP-SAT, method: cp-sat}
  - label: HiGHS
    command: [highs, "{model}", --solution_file, "{solution}", --time_limit, "{time-limit}",
              --random_seed, "{seed}", --threads, "{threads}", --options_file, ilpt:commands/highs.opt]

report:
  show: [summary, profile, per-instance]

scales:
  quick: {time-limit: 10}
