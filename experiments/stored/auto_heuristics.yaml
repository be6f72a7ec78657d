# What each heuristic of auto earns. `pure` and `mixed` are the models of the tuning sets of pure_integer.yaml and mixed_integer.yaml
# on which these rows' gaps differed by more than 3 points after 2 s. On the others, most rows reach the same value or none.
# `held-out` has further models from the same sources, on which auto was not tuned. The budget is in steps, so the runs repeat.
title: What each heuristic of auto earns
seeds: [0, 1, 2]

sets:
  - name: pure
    models: [2club200v15p5scn, 30n20b8, acc-tight4, bab5, ej, mzzv11, mzzv42z, n2seq36q, neos-555343, neos-555424,
             neos-578379, neos-662469, neos-686190, neos-960392, neos-1582420, neos-3024952-loue, neos-3682128-sandon,
             neos-4954274-beardy, nursesched-sprint02, reblock420, rococoC11-010100, rococoC11-011100, s1234,
             tanglegram6, tbfp-network, toll-like]
  - name: mixed
    models: [50v-10, cdma, danoint, ger50-17-ptp-pop-3t, hgms-det, l2p12, markshare_4_0, maxgasflow, msc98-ip, n3705,
             neos-935234, neos-3660371-kurow, neos-4650160-yukon, neos-5188808-nattai, physiciansched5-3,
             r4l4-02-tree-bounds-50, radiationm18-12-05, rocI-4-11, rout]
  - name: held-out
    models: [app3, assign1-10-4, biella1, core2586-950, dsbmip, fhnw-schedule-paira100, fiber, markshare_5_0, misc07,
             mtest4ma, nag, neos-3009394-lami, neos-3116779-oban, neos-5045105-creuse, neos-5075914-elvire,
             neos-5140963-mincio, neos6, newdano, nexp-50-20-4-2, ns1430538, ns2071214, prod1, sct1, shipsched, swath2,
             tbfp-bigm]

methods:
  - {label: auto, method: auto, settings: {chains: 1}}
  - {label: no presolve, method: auto, settings: {chains: 1, without: presolve}}
  - {label: no annealing, method: auto, settings: {chains: 1, without: annealing}}
  - {label: no weighting, method: auto, settings: {chains: 1, without: weighting}}
  - {label: no construction, method: auto, settings: {chains: 1, without: construction}}
  - {label: no conflict search, method: auto, settings: {chains: 1, without: conflict-search}}
  - {label: no diving, method: auto, settings: {chains: 1, without: diving}}
  - {label: no LNS, method: auto, settings: {chains: 1, without: lns}}
  - {label: no bandit, method: auto, settings: {chains: 1, without: bandit}}

report:
  show: [summary]

scales:
  quick: {steps: 1200000}
